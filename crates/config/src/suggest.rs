//! Finds the known name that a mistyped one was meant to be.

/// The share of its characters that a name must have in common with a candidate.
const MIN_SIMILARITY: f64 = 0.6;

/// Edit distance is quadratic, and no name is this long.
const MAX_NAME_LENGTH: usize = 100;

pub(crate) fn nearest<'a>(name: &str, candidates: impl IntoIterator<Item = &'a str>) -> Option<&'a str> {
    if name.len() > MAX_NAME_LENGTH {
        return None;
    }
    let name = name.to_lowercase();
    candidates
        .into_iter()
        .map(|candidate| {
            (strsim::normalized_damerau_levenshtein(&name, &candidate.to_lowercase()), candidate)
        })
        .filter(|(similarity, _)| *similarity >= MIN_SIMILARITY)
        .reduce(|best, next| if next.0 > best.0 { next } else { best })
        .map(|(_, candidate)| candidate)
}

/// Among the sections that have some key: one of nearly this name, or about nearly the same thing, or else the first.
pub(crate) fn nearest_section<'a>(
    name: &str,
    homes: impl Iterator<Item = &'a str> + Clone,
) -> Option<&'a str> {
    fn subject(section: &str) -> &str {
        section.rsplit([':', '.']).next().unwrap_or(section)
    }
    let by_subject = || {
        let meant = nearest(subject(name), homes.clone().map(subject))?;
        homes.clone().find(|home| subject(home) == meant)
    };
    nearest(name, homes.clone()).or_else(by_subject).or_else(|| homes.clone().next())
}

/// A question to append to a message, naming the nearest candidate. Empty if none is near.
pub fn did_you_mean<'a>(name: &str, candidates: impl IntoIterator<Item = &'a str>) -> String {
    nearest(name, candidates).map(|candidate| format!("; did you mean `{candidate}`?")).unwrap_or_default()
}
