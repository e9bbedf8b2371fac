// Package router decides how payments cross the channels between hubs: it splits them into units,
// chooses paths, sets prices and fees, paces senders, and queues units in transit.
//
// A [Router] is a pure state machine, one for each hub. It reads no clock, starts no goroutine and
// is not safe for concurrent use. Its driver tells it what happened and then takes actions from
// [Router.Next] until there are none:
//
//   - [Router.SetLink] whenever the funds of a channel to another hub change;
//   - [Router.Tick] every [Config.Interval], whose [Report] goes to every other hub's [View.Learn];
//   - [Router.Pay] at ingress, then [Router.Arrived], [Router.Settled] and [Router.Cancelled] for
//     the payment's units;
//   - [Router.Offer] for a unit in transit.
//
// Every now is the time since one origin. Take the Unix epoch, so that other hubs recognise a
// restarted hub's reports as new.
//
// The router only advises. It holds no money and need not be stored: after a restart, cancel the
// payments that were not wholly sent, and begin with a new one.
package router
