// SPDX-License-Identifier: Apache-2.0
pragma solidity 0.8.39;

import {ECDSA} from "@openzeppelin/contracts/utils/cryptography/ECDSA.sol";
import {SignatureChecker} from "@openzeppelin/contracts/utils/cryptography/SignatureChecker.sol";

/// @notice Whether the account signed the digest, by its key or by ERC-1271.
/// @dev The key comes first because an account with delegated code (EIP-7702) may lack ERC-1271.
function signedBy(address account, bytes32 digest, bytes memory signature) view returns (bool) {
    (address signer, ECDSA.RecoverError failure,) = ECDSA.tryRecover(digest, signature);
    return (failure == ECDSA.RecoverError.NoError && signer == account)
        || SignatureChecker.isValidERC1271SignatureNow(account, digest, signature);
}
