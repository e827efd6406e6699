//! Where a text may break, as a flat list of steps at gaps. The groups are those of Oppen's pretty-printer.

/// An action at a gap. Steps come in the order of their gaps.
#[derive(Clone, Copy, Debug)]
pub(super) struct Step {
    pub(super) gap: u32,
    pub(super) action: Action,
}

#[derive(Clone, Copy, Debug)]
pub(super) enum Action {
    /// Starts a group, which is one line if it fits. Otherwise each of its own breaks is taken.
    Open(Group),
    Close,
    /// Sets the margin up to the matching `Pop`.
    Push(Margin),
    Pop,
    /// A line break, after which the text starts `outdent` columns left of the margin.
    Break {
        outdent: u16,
    },
    /// So many spaces, if the group is broken.
    Pad(u16),
}

#[derive(Clone, Copy, Debug, Default)]
pub(super) struct Group {
    /// The index of its `Close`.
    pub(super) close: u32,
    /// Whether it holds a break that is always taken.
    pub(super) is_forced: bool,
    /// Whether it also breaks when the next group would not fit in its place.
    pub(super) follows_next: bool,
    pub(super) spill: Option<Spill>,
}

#[derive(Clone, Copy, Debug)]
pub(super) enum Margin {
    /// One indent deeper.
    Indented,
    /// So many spaces deeper.
    Spaced(u16),
    /// So many spaces past the start of the next token.
    Hanging(u16),
}

/// How a group that does not fit may move to the next line, whatever the groups around it do.
#[derive(Clone, Copy, Debug)]
pub(super) struct Spill {
    pub(super) urge: Urge,
    /// Whether that line is one indent deeper than the margin.
    pub(super) is_indented: bool,
    pub(super) outdent: u16,
}

/// When a group spills. It always does if not even its first piece fits.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(super) enum Urge {
    Always,
    /// If it is then one line.
    ToStayWhole,
    /// If it would otherwise start far to the right of the margin.
    ToSaveRoom,
    LastResort,
}

impl Spill {
    pub(super) const fn indented(urge: Urge) -> Self {
        Self { urge, is_indented: true, outdent: 0 }
    }

    pub(super) const fn level(urge: Urge) -> Self {
        Self { urge, is_indented: false, outdent: 0 }
    }
}

#[derive(Default)]
pub(super) struct Script {
    steps: Vec<Step>,
    /// The indices of the groups that are not closed yet.
    open: Vec<usize>,
}

impl Script {
    pub(super) fn steps(&self) -> &[Step] {
        &self.steps
    }

    pub(super) fn push(&mut self, gap: usize, action: Action) {
        self.steps.push(Step { gap: gap as u32, action });
    }

    pub(super) fn open(&mut self, gap: usize, group: Group) {
        self.open.push(self.steps.len());
        self.push(gap, Action::Open(group));
    }

    pub(super) fn close(&mut self, gap: usize) {
        let close = self.steps.len() as u32;
        self.push(gap, Action::Close);
        let closed = self.open.pop().map(|index| &mut self.steps[index].action);
        if let Some(Action::Open(group)) = closed {
            group.close = close;
            if group.is_forced {
                self.force();
            }
        }
    }

    /// Breaks the innermost open group, and so all those around it.
    pub(super) fn force(&mut self) {
        if let Some(Action::Open(group)) = self.open.last().map(|&index| &mut self.steps[index].action) {
            group.is_forced = true;
        }
    }
}
