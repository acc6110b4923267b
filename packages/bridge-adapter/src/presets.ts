import type { Network } from "./network.ts";

const WORMHOLE_SHIM = "EtZMZM22ViKMo4r5y4Anovs3wKQ2owUmDpjygnMMcdEX";

// Omni Bridge publishes finality times of 960 s for Ethereum, 1,026 s for Base, 1,066 s for Arbitrum and 14 s for
// Solana, and about 60 s more for the guardians or the light client's relayer. It gives none for BNB Chain and
// Polygon, so theirs are the guardians' time with a margin.
const SECONDS = { eth: 1_020, base: 1_086, arb: 1_126, bnb: 120, pol: 120, sol: 74 };

// These two chains are final within seconds, which is no longer than a provider's nodes differ by. The lag must also
// fit well inside the hundred blocks whose logs their public nodes serve.
const SCAN_LAG_BLOCKS = { bnb: 32, pol: 32 };

// The RPC URLs are free public ones, which limit requests: a server should be given its own.

export const mainnet: Network = {
  version: 1,
  name: "mainnet",
  near: {
    networkId: "mainnet",
    rpcUrl: "https://free.rpc.fastnear.com",
    blocksUrl: "https://mainnet.neardata.xyz",
    bridge: "omni.bridge.near",
    wnear: "wrap.near",
    explorerTxUrl: "https://nearblocks.io/txns/{hash}",
  },
  evm: {
    eth: {
      name: "Ethereum",
      chainId: 1,
      rpcUrl: "https://ethereum-rpc.publicnode.com",
      bridge: "0xe00c629afaccb0510995a2b95560e446a24c85b9",
      nativeSymbol: "ETH",
      proof: { kind: "receipt", lightClient: "client-eth2.bridge.near" },
      finalitySeconds: SECONDS.eth,
      explorerTxUrl: "https://etherscan.io/tx/{hash}",
    },
    base: {
      name: "Base",
      chainId: 8453,
      rpcUrl: "https://mainnet.base.org",
      bridge: "0xd025b38762B4A4E36F0Cde483b86CB13ea00D989",
      nativeSymbol: "ETH",
      proof: { kind: "wormhole", chainId: 30, core: "0xbebdb6C8ddC678FfA9f8748f85C815C556Dd8ac6" },
      finalitySeconds: SECONDS.base,
      explorerTxUrl: "https://basescan.org/tx/{hash}",
    },
    arb: {
      name: "Arbitrum",
      chainId: 42161,
      rpcUrl: "https://arb1.arbitrum.io/rpc",
      bridge: "0xd025b38762B4A4E36F0Cde483b86CB13ea00D989",
      nativeSymbol: "ETH",
      proof: { kind: "wormhole", chainId: 23, core: "0xa5f208e072434bC67592E4C49C1B991BA79BCA46" },
      finalitySeconds: SECONDS.arb,
      explorerTxUrl: "https://arbiscan.io/tx/{hash}",
    },
    bnb: {
      name: "BNB Chain",
      chainId: 56,
      rpcUrl: "https://bsc-rpc.publicnode.com",
      bridge: "0x073C8a225c8Cf9d3f9157F5C1a1DbE02407f5720",
      nativeSymbol: "BNB",
      proof: { kind: "wormhole", chainId: 4, core: "0x98f3c9e6E3fAce36bAAd05FE09d375Ef1464288B" },
      finalitySeconds: SECONDS.bnb,
      scanLagBlocks: SCAN_LAG_BLOCKS.bnb,
      explorerTxUrl: "https://bscscan.com/tx/{hash}",
    },
    pol: {
      name: "Polygon",
      chainId: 137,
      rpcUrl: "https://polygon-bor-rpc.publicnode.com",
      bridge: "0xd025b38762B4A4E36F0Cde483b86CB13ea00D989",
      nativeSymbol: "POL",
      proof: { kind: "wormhole", chainId: 5, core: "0x7A4B5a56256163F07b2C80A7cA55aBE66c4ec4d7" },
      finalitySeconds: SECONDS.pol,
      scanLagBlocks: SCAN_LAG_BLOCKS.pol,
      explorerTxUrl: "https://polygonscan.com/tx/{hash}",
    },
  },
  sol: {
    rpcUrl: "https://api.mainnet-beta.solana.com",
    bridge: "dahPEoZGXfyV58JqqH85okdHmpN8U2q8owgPUXSCPxe",
    wormhole: "worm2ZoG2kUd4vFXhvjh93UUH596ayRfgQ2MgjNMTth",
    wormholeShim: WORMHOLE_SHIM,
    walletChain: "solana:mainnet",
    finalitySeconds: SECONDS.sol,
    explorerTxUrl: "https://explorer.solana.com/tx/{hash}",
  },
  wormholeApiUrl: "https://api.wormholescan.io",
  bridgeApiUrl: "https://mainnet.api.bridge.nearone.org",
  pollIntervalMs: 3_000,
};

export const testnet: Network = {
  version: 1,
  name: "testnet",
  near: {
    networkId: "testnet",
    rpcUrl: "https://test.rpc.fastnear.com",
    blocksUrl: "https://testnet.neardata.xyz",
    bridge: "omni.n-bridge.testnet",
    wnear: "wrap.testnet",
    explorerTxUrl: "https://testnet.nearblocks.io/txns/{hash}",
  },
  evm: {
    eth: {
      name: "Sepolia",
      chainId: 11155111,
      rpcUrl: "https://ethereum-sepolia.publicnode.com",
      bridge: "0x68a86e0Ea5B1d39F385c1326e4d493526dFe4401",
      nativeSymbol: "ETH",
      proof: { kind: "receipt", lightClient: "client-eth2.sepolia.testnet" },
      finalitySeconds: SECONDS.eth,
      explorerTxUrl: "https://sepolia.etherscan.io/tx/{hash}",
    },
    base: {
      name: "Base Sepolia",
      chainId: 84532,
      rpcUrl: "https://sepolia.base.org",
      bridge: "0xa56b860017152cD296ad723E8409Abd6e5D86d4d",
      nativeSymbol: "ETH",
      proof: { kind: "wormhole", chainId: 10004, core: "0x79A1027a6A159502049F10906D333EC57E95F083" },
      finalitySeconds: SECONDS.base,
      explorerTxUrl: "https://sepolia.basescan.org/tx/{hash}",
    },
    arb: {
      name: "Arbitrum Sepolia",
      chainId: 421614,
      rpcUrl: "https://sepolia-rollup.arbitrum.io/rpc",
      bridge: "0x0C981337fFe39a555d3A40dbb32f21aD0eF33FFA",
      nativeSymbol: "ETH",
      proof: { kind: "wormhole", chainId: 10003, core: "0x6b9C8671cdDC8dEab9c719bB87cBd3e782bA6a35" },
      finalitySeconds: SECONDS.arb,
      explorerTxUrl: "https://sepolia.arbiscan.io/tx/{hash}",
    },
    bnb: {
      name: "BNB Chain Testnet",
      chainId: 97,
      rpcUrl: "https://bsc-testnet-rpc.publicnode.com",
      // As in the bridge's deployment record, its README and its Rust SDK. Its JavaScript SDK has another address.
      bridge: "0xEC81aFc3485a425347Ac03316675e58a680b283A",
      nativeSymbol: "BNB",
      proof: { kind: "wormhole", chainId: 4, core: "0x68605AD7b15c732a30b1BbC62BE8F2A509D74b4D" },
      finalitySeconds: SECONDS.bnb,
      scanLagBlocks: SCAN_LAG_BLOCKS.bnb,
      explorerTxUrl: "https://testnet.bscscan.com/tx/{hash}",
    },
    pol: {
      name: "Polygon Amoy",
      chainId: 80002,
      rpcUrl: "https://polygon-amoy-bor-rpc.publicnode.com",
      bridge: "0xEC81aFc3485a425347Ac03316675e58a680b283A",
      nativeSymbol: "POL",
      proof: { kind: "wormhole", chainId: 10007, core: "0x6b9C8671cdDC8dEab9c719bB87cBd3e782bA6a35" },
      finalitySeconds: SECONDS.pol,
      scanLagBlocks: SCAN_LAG_BLOCKS.pol,
      explorerTxUrl: "https://amoy.polygonscan.com/tx/{hash}",
    },
  },
  sol: {
    rpcUrl: "https://api.devnet.solana.com",
    bridge: "862HdJV59Vp83PbcubUnvuXc4EAXP8CDDs6LTxFpunTe",
    wormhole: "3u8hJUVTA4jH1wYAyUur7FFZVQ8H635K3tSHHF4ssjQ5",
    wormholeShim: WORMHOLE_SHIM,
    walletChain: "solana:devnet",
    finalitySeconds: SECONDS.sol,
    explorerTxUrl: "https://explorer.solana.com/tx/{hash}?cluster=devnet",
  },
  wormholeApiUrl: "https://api.testnet.wormholescan.io",
  bridgeApiUrl: "https://testnet.api.bridge.nearone.org",
  pollIntervalMs: 3_000,
};
