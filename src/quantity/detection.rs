//! What was detected among the measurements behind a number.

use std::ops::BitOr;

/// Whether the measurements behind an analyte's result were detected.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash, serde::Serialize, schemars::JsonSchema)]
#[non_exhaustive]
pub enum DetectionFlag {
    /// Above the detection level: all were.
    #[serde(rename = "ADL")]
    Above,
    /// Detection level limited: some were.
    #[serde(rename = "DLL")]
    Limited,
    /// Below the detection level: none was.
    #[serde(rename = "BDL")]
    Below,
}

impl DetectionFlag {
    pub(crate) const ALL: [DetectionFlag; 3] = [DetectionFlag::Above, DetectionFlag::Limited, DetectionFlag::Below];

    /// The word for it in results.
    pub fn name(self) -> &'static str {
        match self {
            DetectionFlag::Above => "ADL",
            DetectionFlag::Limited => "DLL",
            DetectionFlag::Below => "BDL",
        }
    }
}

#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub struct Detection(u8);

impl Detection {
    pub const NONE: Detection = Detection(0);
    const RESULT_FOUND: u8 = 1;
    const RESULT_NOT_FOUND: u8 = 2;
    const READING_FOUND: u8 = 4;
    const READING_NOT_FOUND: u8 = 8;

    /// Of an analyte's result.
    pub fn of_result(found: bool) -> Detection {
        Detection(if found { Self::RESULT_FOUND } else { Self::RESULT_NOT_FOUND })
    }

    /// Of any other reading that may be written with `<`. It never changes a result's flag.
    pub fn of_reading(found: bool) -> Detection {
        Detection(if found { Self::READING_FOUND } else { Self::READING_NOT_FOUND })
    }

    /// False only if every measurement is a non-detect.
    pub fn is_detected(self) -> bool {
        match self.0 & (Self::RESULT_FOUND | Self::RESULT_NOT_FOUND) {
            0 => self.0 != Self::READING_NOT_FOUND,
            results => results != Self::RESULT_NOT_FOUND,
        }
    }

    /// False if any measurement is a non-detect.
    pub fn is_fully_detected(self) -> bool {
        self.0 & (Self::RESULT_NOT_FOUND | Self::READING_NOT_FOUND) == 0
    }

    pub fn flag(self) -> &'static str {
        self.typed_flag().name()
    }

    pub fn typed_flag(self) -> DetectionFlag {
        match (self.0 & Self::RESULT_FOUND != 0, self.0 & Self::RESULT_NOT_FOUND != 0) {
            (_, false) => DetectionFlag::Above,
            (true, true) => DetectionFlag::Limited,
            (false, true) => DetectionFlag::Below,
        }
    }
}

impl BitOr for Detection {
    type Output = Detection;
    fn bitor(self, other: Detection) -> Detection {
        Detection(self.0 | other.0)
    }
}
