"""The character rings, and the characters of modules in whichever ring those lie."""
