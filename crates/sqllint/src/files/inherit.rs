//! Hands a file's owner and extended attributes, ACLs among them, to the draft that is to replace it.

#[cfg(unix)]
pub(super) use unix::inherit;

#[cfg(not(unix))]
pub(super) fn inherit(_: &std::fs::File, _: &std::path::Path, _: &std::fs::Metadata) -> bool {
    true
}

#[cfg(unix)]
mod unix {
    use std::ffi::OsStr;
    use std::fs::{File, Metadata};
    use std::io;
    use std::os::unix::fs::{MetadataExt, fchown};
    use std::path::Path;

    use xattr::FileExt;

    /// The system gives such labels to each new file by itself, and may not let us change them.
    const LABEL_PREFIXES: [&[u8]; 2] = [b"security.", b"com.apple."];

    /// Returns whether the draft can now take the file's place with no loss.
    pub(crate) fn inherit(draft: &File, path: &Path, file: &Metadata) -> bool {
        file.nlink() <= 1 && inherit_owner(draft, file).is_ok() && inherit_attributes(draft, path)
    }

    fn inherit_owner(draft: &File, file: &Metadata) -> io::Result<()> {
        let own = draft.metadata()?;
        let is_owned = (own.uid(), own.gid()) == (file.uid(), file.gid());
        if is_owned { Ok(()) } else { fchown(draft, Some(file.uid()), Some(file.gid())) }
    }

    /// The draft also loses what the file lacks, such as the default ACL of its folder.
    fn inherit_attributes(draft: &File, path: &Path) -> bool {
        // A file system without attributes lists none.
        let mut names = [draft.list_xattr(), xattr::list(path)].into_iter().flatten().flatten();
        names.all(|name| inherit_attribute(draft, path, &name).is_ok() || is_label(&name))
    }

    fn inherit_attribute(draft: &File, path: &Path, name: &OsStr) -> io::Result<()> {
        match xattr::get(path, name)? {
            Some(value) => draft.set_xattr(name, &value),
            None => draft.remove_xattr(name),
        }
    }

    fn is_label(name: &OsStr) -> bool {
        LABEL_PREFIXES.iter().any(|prefix| name.as_encoded_bytes().starts_with(prefix))
    }
}
