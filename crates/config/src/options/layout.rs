//! The keys of `[sqllint:layout]` and `[sqllint:layout:type:…]`.

use std::num::NonZeroU8;

use sqllint_syntax::Kind;

use crate::Error;
use crate::reader::{Reader, Section};
use crate::value::{Expected, Kinds, Value, bare, choose};

/// The keys of `[sqllint:layout]`, and the layout of each segment type.
#[derive(Clone, Debug)]
pub struct Layout {
    pub style: Style,
    pub align: Vec<Align>,
    /// The column in which the river's keywords end.
    pub river_column: NonZeroU8,
    /// One entry for each configured type. A type's entry also holds for its subtypes.
    pub types: Vec<(Kind, TypeLayout)>,
    /// The entries of `types`, each with what it inherits from its supertypes.
    inherited: Vec<TypeLayout>,
    /// For each kind, the index in `inherited` of its most specific configured type, or one past all.
    slots: Vec<u16>,
}

choices! {
    /// How statements are broken into lines.
    Style { Default = "default", Compact = "compact", River = "river" }

    /// What is lined up in columns.
    Align { As = "as", Then = "then", Equals = "=", Types = "types" }

    /// Where on its line a segment stands.
    Position { Leading = "leading", Trailing = "trailing", Alone = "alone" }

    /// Whether columns are counted in the template or in the SQL that it renders.
    Coordinates { Source = "source", Templated = "templated" }
}

/// The keys of one `[sqllint:layout:type:…]`. `None` leaves the matter to other types.
#[derive(Clone, Debug, Default, PartialEq, Eq)]
pub struct TypeLayout {
    pub spacing_before: Option<Spacing>,
    pub spacing_after: Option<Spacing>,
    pub spacing_within: Option<Spacing>,
    pub line_position: Option<LinePosition>,
    pub keyword_line_position: Option<LinePosition>,
    pub keyword_line_position_exclusions: Kinds,
}

/// The white space between two tokens.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Spacing {
    pub width: Width,
    /// `:inline`: no line break may stand here.
    pub inline: bool,
}

/// How wide the white space between two tokens on a line is.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Width {
    Single,
    Touch,
    Any,
    Align(Alignment),
}

/// `align`, together with `align_within`, `align_scope` and `alignment_coordinate_space`.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Alignment {
    /// The segments that line up.
    pub kind: Kind,
    pub within: Option<Kind>,
    pub scope: Option<Kind>,
    pub coordinates: Option<Coordinates>,
}

/// A `line_position` or a `keyword_line_position`.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct LinePosition {
    pub position: Position,
    /// `:strict`: the line break is required even where there is none on either side.
    pub strict: bool,
    /// `:attached`: the segment may not stand alone on its line.
    pub attached: bool,
    /// `:align-following`: the segment hangs in the indent, so that what follows it lines up.
    pub align_following: bool,
}

impl Layout {
    /// The layout configured for exactly this type.
    pub fn of(&self, kind: Kind) -> Option<&TypeLayout> {
        self.types.iter().find(|(configured, _)| *configured == kind).map(|(_, layout)| layout)
    }

    /// The layout that holds for a kind: each key from the most specific of its types that sets it.
    #[inline]
    pub fn resolved(&self, kind: Kind) -> Option<&TypeLayout> {
        self.inherited.get(usize::from(self.slots[kind.index()]))
    }

    pub(crate) fn read(reader: &mut Reader) -> Result<Self, Error> {
        let mut types = Vec::new();
        for (section_name, type_name) in reader.sections_under("layout:type:") {
            let mut section = reader.section(section_name);
            match Kind::parse(type_name) {
                Ok(kind) => types.push((kind, TypeLayout::read(kind, &mut section)?)),
                Err(expected) => section.dismiss(&expected),
            }
        }
        let (inherited, slots) = inherit(&types);
        let mut section = reader.section("layout");
        Ok(Self {
            style: section.get_with("style", parse_style)?,
            align: section.get("align")?,
            river_column: section.get("river_column")?,
            types,
            inherited,
            slots,
        })
    }
}

fn inherit(types: &[(Kind, TypeLayout)]) -> (Vec<TypeLayout>, Vec<u16>) {
    let mut own_slots = vec![None; Kind::COUNT];
    for ((kind, _), slot) in types.iter().zip(0u16..) {
        own_slots[kind.index()] = Some(slot);
    }
    let slots_of = |kind| {
        std::iter::successors(Some(kind), |kind: &Kind| kind.supertype())
            .filter_map(|kind| own_slots[kind.index()])
    };
    let merged =
        |kind| slots_of(kind).fold(TypeLayout::default(), |own, slot| own.or(&types[usize::from(slot)].1));
    let inherited = types.iter().map(|(kind, _)| merged(*kind)).collect();
    (inherited, Kind::all().map(|kind| slots_of(kind).next().unwrap_or(u16::MAX)).collect())
}

impl TypeLayout {
    fn or(self, other: &Self) -> Self {
        let mut exclusions = self.keyword_line_position_exclusions;
        if exclusions.is_empty() {
            exclusions.clone_from(&other.keyword_line_position_exclusions);
        }
        Self {
            spacing_before: self.spacing_before.or(other.spacing_before),
            spacing_after: self.spacing_after.or(other.spacing_after),
            spacing_within: self.spacing_within.or(other.spacing_within),
            line_position: self.line_position.or(other.line_position),
            keyword_line_position: self.keyword_line_position.or(other.keyword_line_position),
            keyword_line_position_exclusions: exclusions,
        }
    }

    fn read(kind: Kind, section: &mut Section) -> Result<Self, Error> {
        let alignment = Alignment {
            kind,
            within: section.get::<Kinds>("align_within")?.first().copied(),
            scope: section.get::<Kinds>("align_scope")?.first().copied(),
            coordinates: section.get("alignment_coordinate_space")?,
        };
        let mut spacing = |key| section.get_with(key, |text| Spacing::parse(text, alignment));
        Ok(Self {
            spacing_before: spacing("spacing_before")?,
            spacing_after: spacing("spacing_after")?,
            spacing_within: spacing("spacing_within")?,
            line_position: section.get("line_position")?,
            keyword_line_position: section.get("keyword_line_position")?,
            keyword_line_position_exclusions: section.get("keyword_line_position_exclusions")?,
        })
    }
}

impl Spacing {
    /// A bare `align` stands for `alignment`, which the other keys of the section describe.
    fn parse(text: &str, alignment: Alignment) -> Result<Option<Self>, Expected> {
        let Some(text) = Option::<String>::parse(bare(text))? else { return Ok(None) };
        let (width, inline) = match text.split_once(':') {
            None if text == "inline" => (Width::Touch, true),
            Some(("align", parts)) => (Width::Align(Alignment::parse(parts)?), false),
            Some((width, modifier)) => {
                (Width::parse(width, alignment)?, choose(modifier, &[("inline", true)])?)
            }
            None => (Width::parse(&text, alignment)?, false),
        };
        Ok(Some(Self { width, inline }))
    }
}

impl Width {
    fn parse(text: &str, alignment: Alignment) -> Result<Self, Expected> {
        let align = Self::Align(alignment);
        choose(
            text,
            &[("single", Self::Single), ("touch", Self::Touch), ("any", Self::Any), ("align", align)],
        )
    }
}

impl Alignment {
    /// Reads the one-key form, `type[:within[:scope]][:coordinates]`.
    fn parse(text: &str) -> Result<Self, Expected> {
        let mut parts: Vec<&str> = text.split(':').collect();
        let coordinates = parts.last().and_then(|last| Coordinates::parse(last).ok());
        parts.truncate(parts.len() - usize::from(coordinates.is_some()));
        let kinds: Option<Vec<Kind>> = parts.into_iter().map(Kind::from_name).collect();
        match kinds.as_deref() {
            Some([kind, rest @ ..]) if rest.len() <= 2 => Ok(Self {
                kind: *kind,
                within: rest.first().copied(),
                scope: rest.get(1).copied(),
                coordinates,
            }),
            _ => Err(Expected::new("`align:TYPE:WITHIN:SCOPE`, each the name of a segment type")),
        }
    }
}

impl Value for LinePosition {
    fn parse(text: &str) -> Result<Self, Expected> {
        const MODIFIERS: [&str; 3] = ["strict", "attached", "align-following"];
        let mut parts = bare(text).split(':');
        let position = Position::parse(parts.next().unwrap_or_default())?;
        if let Some(unknown) = parts.clone().find(|part| !MODIFIERS.contains(part)) {
            return Err(Expected::one_of(unknown, MODIFIERS));
        }
        let [strict, attached, align_following] =
            MODIFIERS.map(|modifier| parts.clone().any(|part| part == modifier));
        Ok(Self { position, strict, attached, align_following })
    }
}

/// Alignment is often taken for a style, but goes with any of them.
fn parse_style(text: &str) -> Result<Style, Expected> {
    Style::parse(text).map_err(|Expected(styles)| {
        let hint = if text.contains("align") { "; to line up columns, set `align`" } else { "" };
        Expected(styles + hint)
    })
}
