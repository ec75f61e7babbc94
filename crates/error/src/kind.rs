/// The broad class of an [`Error`](crate::Error), for programs that react to a class of failure.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub enum ErrorKind {
    /// A file could not be found, read or written.
    Io,
    /// A kernel is damaged, breaks its format's rules or contradicts itself.
    InvalidKernel,
    /// An argument is malformed or out of range.
    InvalidInput,
    /// A body, frame, instrument, surface or unit name is not known.
    UnknownName,
    /// The loaded kernels lack what the question needs, or do not cover its epoch.
    MissingData,
    /// The question has no defined answer, such as the direction of a zero vector.
    Degenerate,
    /// The input is valid SPICE, but of a kind that Caraway does not read.
    Unsupported,
    /// A stated limit on size or effort was reached.
    LimitExceeded,
    /// The caller cancelled the work.
    Cancelled,
    /// The caller's own code raised the error.
    User,
}
