//! One input of a fuzzer.

use sqllint_syntax::Dialect;

/// A text, and the two choices that are stored in a byte each before it.
#[derive(Clone, Debug)]
pub struct Case {
    pub dialect: Dialect,
    /// Picks one of the fuzzer's own settings, such as a config or a templater.
    pub setting: u8,
    pub text: String,
}

impl Case {
    pub fn decode(input: &[u8]) -> Option<Self> {
        let [dialect, setting, text @ ..] = input else { return None };
        let dialect = Dialect::all().nth(usize::from(*dialect) % Dialect::all().len())?;
        Some(Self { dialect, setting: *setting, text: String::from_utf8_lossy(text).into_owned() })
    }

    pub fn encode(&self) -> Vec<u8> {
        let dialect = Dialect::all().take_while(|&dialect| dialect != self.dialect).count() as u8;
        [&[dialect, self.setting], self.text.as_bytes()].concat()
    }

    pub fn pick<T: Copy>(&self, settings: &[T]) -> T {
        settings[usize::from(self.setting) % settings.len()]
    }
}
