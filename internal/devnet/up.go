package devnet

const readyFile = "ready"
