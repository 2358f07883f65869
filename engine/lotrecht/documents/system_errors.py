"""Says in the user's language why the operating system refuses a file."""

import errno

from lotrecht.messages import Text, tr, verbatim

_REASONS = {
    errno.ENOENT: tr("no such file or folder"),
    errno.ENOTDIR: tr("the path leads through a file"),
    errno.EISDIR: tr("it is a folder"),
    errno.EACCES: tr("permission denied"),
    errno.EPERM: tr("permission denied"),
    errno.EROFS: tr("the drive is read-only"),
    errno.ENOSPC: tr("the drive is full"),
    errno.ENAMETOOLONG: tr("the name is too long"),
    errno.EINVAL: tr("the name is not valid"),
}


def reason_for(error: OSError | ValueError) -> Text:
    if isinstance(error, OSError):
        return _REASONS.get(error.errno or 0) or verbatim(error.strerror or str(error))
    return _REASONS[errno.EINVAL]
