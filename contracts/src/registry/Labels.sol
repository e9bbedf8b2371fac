// SPDX-License-Identifier: Apache-2.0
pragma solidity 0.8.39;

/// @notice Checks the text that candidates choose. It is all visible ASCII, so that no label can
/// hide characters, pass for another through Unicode, or drive a terminal.
library Labels {
    uint256 internal constant MAX_NAME = 80;
    uint256 internal constant MAX_ENDPOINT = 255;

    error InvalidName();
    error InvalidEndpoint();
    error InvalidRegion();

    /// @notice What identifies a name, whatever its letter case.
    function key(string calldata name) internal pure returns (bytes32) {
        bytes memory lower = bytes(name);
        for (uint256 i; i < lower.length; ++i) {
            if (lower[i] >= "A" && lower[i] <= "Z") lower[i] |= 0x20;
        }
        return keccak256(lower);
    }

    /// @dev Voters choose by name or by address, so a name may not look like an address.
    function checkName(string calldata name) internal pure {
        bytes calldata text = bytes(name);
        bool likeAddress = text.length == 42 && text[0] == "0" && text[1] | 0x20 == "x";
        require(_visible(text, MAX_NAME) && !likeAddress, InvalidName());
    }

    function checkEndpoint(string calldata endpoint) internal pure {
        require(_visible(bytes(endpoint), MAX_ENDPOINT), InvalidEndpoint());
    }

    /// @dev One spelling for each region, as seats are capped by region.
    function checkRegion(bytes32 region) internal pure {
        do {
            bytes1 c = region[0];
            require((c >= "a" && c <= "z") || (c >= "0" && c <= "9") || c == "-", InvalidRegion());
            region <<= 8;
        } while (region != 0);
    }

    function _visible(bytes calldata text, uint256 most) private pure returns (bool) {
        if (text.length == 0 || text.length > most) return false;
        for (uint256 i; i < text.length; ++i) {
            if (text[i] < "!" || text[i] > "~") return false;
        }
        return true;
    }
}
