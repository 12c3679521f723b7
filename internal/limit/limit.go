package limit

// FileSize is the size in bytes of the largest file that is read.
const FileSize = 256 << 20
