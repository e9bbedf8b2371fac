// SPDX-License-Identifier: Apache-2.0
pragma solidity 0.8.39;

import {Governed} from "../../src/Governed.sol";
import {IElection} from "../../src/interfaces/IElection.sol";
import {IPlacement} from "../../src/interfaces/IPlacement.sol";
import {IRegistry} from "../../src/interfaces/IRegistry.sol";
import {Registry} from "../../src/Registry.sol";
import {Treasury} from "../../src/registry/Treasury.sol";
import {Labels} from "../../src/registry/Labels.sol";
import {Community} from "./Community.sol";

contract RegistryTest is Community {
    uint32 private hub;

    function setUp() public {
        found(1);
        hub = register(1, STAKE);
        fund(owner(2), STAKE);
    }

    function test_RegisterRecordsTheCandidateAndTakesItsStake() public view {
        IRegistry.Candidate memory c = registry.candidate(hub);
        VM.assertEq(c.owner, owner(1));
        VM.assertEq(c.name, "hub-ab");
        VM.assertEq(c.endpoint, "hub.example:9735");
        VM.assertEq(c.linkKey, bytes32(uint256(1)));
        (bytes32 region, uint128 cost, uint128 stake) = registry.merits(hub);
        VM.assertEq(region, profile("").region);
        VM.assertEq(cost, 7);
        VM.assertEq(stake, STAKE);
        VM.assertEq(registry.operatorOf(hub), VM.addr(1));
        VM.assertEq(registry.idOf(VM.addr(1)), hub);
        VM.assertEq(registry.idOfName("HUB-Ab"), hub);
        VM.assertEq(registry.listed()[0], hub);
        VM.assertEq(token.balanceOf(address(registry)), STAKE);
    }

    function test_RefusesNamesThatCouldMislead() public {
        string[6] memory bad = [
            "",
            "two words",
            "red\x1b[31m",
            unicode"hüb",
            "0X00000000000000000000000000000000000000aa",
            "a-name-of-eighty-one-characters-which-is-just-one-more-than-the-registry-permits!"
        ];
        for (uint256 i; i < bad.length; ++i) {
            refuse(profile(bad[i]), keys(2, owner(2)), abi.encodePacked(Labels.InvalidName.selector));
        }
        refuse(profile("HUB-AB"), keys(2, owner(2)), abi.encodeWithSelector(Registry.NameTaken.selector, hub));
    }

    function test_RefusesBadRegionsAndEndpoints() public {
        bytes32[4] memory bad = [bytes32(0), "EU", "e u", "eu\x00x"];
        Registry.Profile memory p = profile("new");
        for (uint256 i; i < bad.length; ++i) {
            p.region = bad[i];
            refuse(p, keys(2, owner(2)), abi.encodePacked(Labels.InvalidRegion.selector));
        }
        p = profile("new");
        p.endpoint = "";
        refuse(p, keys(2, owner(2)), abi.encodePacked(Labels.InvalidEndpoint.selector));
    }

    function test_RefusesKeysThatAreNotTheCandidatesOwn() public {
        bytes memory invalid = abi.encodeWithSelector(Registry.InvalidPossessionProof.selector, VM.addr(2));
        refuse(profile("new"), keys(2, owner(3)), invalid);
        refuse(profile("new"), keys(2, owner(2), 0), invalid);
        Registry.Keys memory swapped = keys(2, owner(2));
        swapped.linkKey = "another";
        refuse(profile("new"), swapped, invalid);
        refuse(
            profile("new"), keys(1, owner(2), "fresh"), abi.encodeWithSelector(Registry.OperatorKeyUsed.selector, hub)
        );
        refuse(profile("new"), keys(2, owner(2), bytes32(uint256(1))), abi.encodePacked(Registry.LinkKeyUsed.selector));
    }

    function test_RefusesASmallStakeAndASecondCandidate() public {
        Registry.Keys memory k = keys(2, owner(2));
        VM.expectRevert(abi.encodeWithSelector(Registry.StakeTooSmall.selector, STAKE - 1, STAKE));
        VM.prank(owner(2));
        registry.register(profile("new"), k, STAKE - 1);
        VM.expectRevert(abi.encodeWithSelector(Registry.OwnerHasCandidate.selector, hub));
        VM.prank(owner(1));
        registry.register(profile("new"), k, STAKE);
    }

    function test_RefusesATokenThatKeepsAFee() public {
        token.setFee(1);
        refuse(
            profile("new"),
            keys(2, owner(2)),
            abi.encodeWithSelector(Treasury.TokenDeliveredOtherAmount.selector, STAKE, STAKE - 1)
        );
    }

    function test_AnyoneAddsStakeAndOnlyTheOwnerGetsItBack() public {
        VM.prank(owner(2));
        registry.addStake(hub, 300);
        bytes memory notOwner = abi.encodeWithSelector(Registry.NotCandidateOwner.selector, VM.addr(1));
        VM.expectRevert(notOwner);
        VM.prank(VM.addr(1));
        registry.unbond(hub);
        quit();
        VM.expectRevert(notOwner);
        VM.prank(VM.addr(1));
        registry.withdraw(hub, REPORTER);
        VM.prank(owner(1));
        registry.withdraw(hub, REPORTER);
        VM.assertEq(token.balanceOf(REPORTER), STAKE + 300);
        assertStatus(hub, IRegistry.Status.Withdrawn);
    }

    function test_StakeIsFreeOnlyAfterUnbondingAndOnlyOnce() public {
        VM.startPrank(owner(1));
        VM.expectPartialRevert(Registry.NotUnbonding.selector);
        registry.withdraw(hub, owner(1));
        registry.unbond(hub);
        VM.assertEq(registry.listed().length, 0);
        VM.expectPartialRevert(Registry.NotInGoodStanding.selector);
        registry.addStake(hub, 0);
        skip(UNBONDING - 1);
        VM.expectPartialRevert(Registry.StakeStillLocked.selector);
        registry.withdraw(hub, owner(1));
        skip(1);
        registry.withdraw(hub, owner(1));
        VM.expectPartialRevert(Registry.NotUnbonding.selector);
        registry.withdraw(hub, owner(1));
        VM.expectPartialRevert(Registry.NotInGoodStanding.selector);
        registry.update(hub, "elsewhere:1", 0);
    }

    function test_AHoldOutlastsUnbondingAndCannotBeShortened() public {
        uint64 until = uint64(VM.getBlockTimestamp()) + UNBONDING + 10;
        VM.prank(PLACEMENT);
        registry.hold(hub, until);
        VM.prank(KEY_GROUP);
        registry.hold(hub, 1);
        quit();
        VM.expectRevert(abi.encodeWithSelector(Registry.StakeStillLocked.selector, until));
        VM.prank(owner(1));
        registry.withdraw(hub, owner(1));
    }

    function test_OnlyAnOwnerThatLeftCleanlyGetsItsNameBack() public {
        quit();
        VM.prank(owner(1));
        registry.withdraw(hub, owner(1));
        refuse(profile("hub-ab"), keys(2, owner(2)), abi.encodeWithSelector(Registry.NameTaken.selector, hub));
        Registry.Keys memory k = keys(3, owner(1));
        VM.prank(owner(1));
        uint32 again = registry.register(profile("hub-ab"), k, STAKE);
        VM.assertEq(registry.idOfName("hub-ab"), again);

        VM.prank(KEY_GROUP);
        registry.slash(again, IRegistry.Offence.BadKeyShare, address(0));
        k = keys(4, owner(1));
        VM.expectRevert(abi.encodeWithSelector(Registry.NameTaken.selector, again));
        VM.prank(owner(1));
        registry.register(profile("hub-ab"), k, STAKE);
    }

    function test_OwnerAndOperatorUpdateAndOnlyTheOwnerRotates() public {
        VM.prank(VM.addr(1));
        registry.update(hub, "elsewhere:1", 9);
        VM.assertEq(registry.candidate(hub).endpoint, "elsewhere:1");
        VM.assertEq(registry.candidate(hub).runningCost, 9);

        Registry.Keys memory stolen = keys(5, VM.addr(1));
        VM.expectPartialRevert(Registry.NotCandidateOwner.selector);
        VM.prank(VM.addr(1));
        registry.rotate(hub, stolen);

        Registry.Keys memory first = keys(1, owner(1));
        Registry.Keys memory next = keys(5, owner(1));
        VM.startPrank(owner(1));
        registry.rotate(hub, next);
        VM.assertEq(registry.operatorOf(hub), VM.addr(5));
        VM.expectPartialRevert(Registry.OperatorKeyUsed.selector);
        registry.rotate(hub, first);
        VM.stopPrank();

        VM.expectPartialRevert(Registry.NotCandidateOwner.selector);
        VM.prank(VM.addr(1));
        registry.update(hub, "retired:1", 9);
    }

    function test_ACopiedLinkKeyBlocksNeitherANewcomerNorARotation() public {
        rotate(1, keys(5, owner(1), bytes32(uint256(2))));
        uint32 newcomer = register(2, STAKE);
        VM.assertEq(registry.candidate(newcomer).linkKey, bytes32(uint256(2)));

        rotate(1, keys(6, owner(1), "next"));
        rotate(2, keys(7, owner(2), "next"));
        skip(1 days);
        Registry.Keys memory late = keys(8, owner(3), "next");
        VM.expectRevert(Registry.LinkKeyUsed.selector);
        VM.prank(owner(3));
        registry.register(profile("late"), late, STAKE);
    }

    function test_ACandidateRotatesTwiceInAnUnbondingPeriod() public {
        uint64 free = uint64(VM.getBlockTimestamp()) + UNBONDING;
        rotate(1, keys(5, owner(1)));
        skip(1);
        rotate(1, keys(6, owner(1)));
        (Registry.Keys memory third, Registry.Keys memory fourth) = (keys(7, owner(1)), keys(8, owner(1)));
        VM.warp(free - 1);
        VM.expectRevert(abi.encodeWithSelector(Registry.RotatedTooOften.selector, free));
        rotate(1, third);
        skip(1);
        rotate(1, third);
        VM.expectRevert(abi.encodeWithSelector(Registry.RotatedTooOften.selector, free + 1));
        rotate(1, fourth);
    }

    function test_AddingNothingToAListedStakeLeavesNoEvent() public {
        VM.recordLogs();
        registry.addStake(hub, 0);
        VM.assertEq(VM.getRecordedLogs().length, 0);
    }

    function test_KeepGoodStandingKeepsTheOrder() public {
        uint32[] memory ids = new uint32[](4);
        (ids[1], ids[2], ids[3]) = (hub, 99, register(2, STAKE));
        ids[0] = register(3, STAKE);
        quit();
        uint32[] memory kept = registry.keepGoodStanding(ids);
        VM.assertEq(kept.length, 2);
        VM.assertEq(kept[0], ids[0]);
        VM.assertEq(kept[1], ids[3]);
    }

    function test_RosterHasTheRecordsOfTheListedAndTheElected() public {
        uint32[] memory elected = new uint32[](1);
        elected[0] = register(2, STAKE);
        VM.mockCall(ELECTION, abi.encodeCall(IElection.term, ()), abi.encode(4));
        VM.mockCall(ELECTION, abi.encodeCall(IElection.lineup, ()), abi.encode(3));
        VM.mockCall(ELECTION, abi.encodeCall(IElection.elected, ()), abi.encode(elected));
        VM.mockCall(PLACEMENT, abi.encodeCall(IPlacement.placed, ()), abi.encode(true));
        VM.mockCall(PLACEMENT, abi.encodeCall(IPlacement.offsets, ()), abi.encode(elected, new uint64[](1)));
        Registry.Roster memory r = registry.roster();
        VM.assertEq(r.term, 4);
        VM.assertEq(r.lineup, 3);
        VM.assertEq(r.serving[0], elected[0]);
        VM.assertEq(r.records[0].name, "hub-ab");
        VM.assertEq(r.ids[2], elected[0]);
        VM.assertEq(r.records[2].name, "hub-ac");
    }

    function test_SettingsStayInBounds() public {
        Registry.Settings[5] memory bad =
            [registrySettings(), registrySettings(), registrySettings(), registrySettings(), registrySettings()];
        bad[0].minStake = 0;
        bad[1].unbondingPeriod = 15 days - 1;
        bad[2].unbondingPeriod = 365 days + 1;
        bad[3].reporterShare = 99;
        bad[4].reporterShare = 5001;
        for (uint256 i; i < bad.length; ++i) {
            VM.expectPartialRevert(Governed.SettingOutOfBounds.selector);
            VM.prank(address(council));
            registry.configure(bad[i]);
        }
    }

    function rotate(uint32 id, Registry.Keys memory k) private {
        VM.prank(owner(id));
        registry.rotate(id, k);
    }

    function quit() private {
        VM.prank(owner(1));
        registry.unbond(hub);
        skip(UNBONDING);
    }

    function refuse(Registry.Profile memory p, Registry.Keys memory k, bytes memory why) private {
        VM.expectRevert(why);
        VM.prank(owner(2));
        registry.register(p, k, STAKE);
    }
}

contract FullListTest is Community {
    function setUp() public {
        found(1);
        for (uint256 n = 1; n <= 256; ++n) {
            register(n, STAKE);
        }
    }

    function test_JunkCannotShutOutALargerStake() public {
        uint32 serious = register(300, STAKE + 1);
        VM.assertTrue(registry.isListed(serious));
        VM.assertFalse(registry.isListed(256));
        VM.assertEq(registry.listed().length, 256);

        fund(owner(301), STAKE);
        Registry.Keys memory k = keys(301, owner(301));
        VM.expectRevert(abi.encodeWithSelector(Registry.ListFull.selector, STAKE));
        VM.prank(owner(301));
        registry.register(profile("junk"), k, STAKE);
    }

    function test_TheDisplacedKeepTheirStakeAndCanReturn() public {
        register(300, STAKE + 1);
        register(301, STAKE + 1);
        register(302, STAKE + 1);
        VM.assertTrue(registry.inGoodStanding(256));
        registry.addStake(256, 0);
        VM.assertFalse(registry.isListed(256));

        VM.prank(owner(254));
        registry.unbond(254);
        VM.assertEq(registry.listed().length, 256);
        VM.prank(owner(7));
        registry.unbond(7);
        registry.addStake(255, 0);
        VM.assertTrue(registry.isListed(255));

        fund(address(this), 1);
        registry.addStake(256, 1);
        VM.assertTrue(registry.isListed(256));
        VM.assertFalse(registry.isListed(255));
    }
}
