packages:
  - apps/*
  - packages/*
  - tests
  - examples
  - bench

catalog:
  "@omni-bridge/core": 0.9.1
  "@omni-bridge/near": 0.9.1
  "@solana/web3.js": ^1.99.0
  fast-check: ^4.11.1
  near-kit: ^0.7.0
  near-sdk-js: 2.0.0
  near-workspaces: 5.0.0
  viem: ^2.58.13
  zod: ^4.6.7

# Several NEAR packages download binaries on install. Nothing here needs an install script.
ignoreScripts: true

overrides:
  # Only the entry point's built contracts are used, in tests. This is for compiling a sample paymaster.
  "@account-abstraction/contracts>@uniswap/v3-periphery": "-"
