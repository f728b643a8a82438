//! ERT's tables, fields and names, and what each is in a dataset.

use crate::source::same_name;

pub const PLAN: &str = "tblTestPlan";
pub const FACILITY: &str = "qryEFFacility";
pub const LOCATIONS: &str = "tblLocation";
pub const BASES: &str = "tblEmisConcs";
pub const PARAMETERS: &str = "tblProcessParams";
pub const PROCESS: &str = "tblProcessRunData";
pub const HEADERS: &str = "tblRunHeader";
pub const POINTS: &str = "tblRunPoints";
pub const LABORATORY: &str = "tblRunLab";
pub const MASSES: &str = "qryEFMass";
pub const FLOWS: &str = "qryEFCalcs";
pub const RATES: &str = "qryEFEmis";
pub const FACTORS: &str = "qryEFFactor";
pub const LIMITS: &str = "tblRegs";
/// The runs of methods that have no isokinetic train.
pub const OTHER_RUNS: [&str; 3] = ["tblRunDataITM", "tblRunHeader30B", "tblOtherMethodRunData"];

pub struct ErtTable {
    pub name: &'static str,
    /// The fields that are kept. The text of no other leaves the reader.
    read: &'static str,
    /// Where any further field could change what the others mean, those that are known not to.
    harmless: Option<&'static str>,
}

const fn table(name: &'static str, read: &'static str, harmless: Option<&'static str>) -> ErtTable {
    ErtTable { name, read, harmless }
}

static TABLES: [ErtTable; 16] = [
    table(PLAN, "TestPlanTitle FacName TestCoName AirPermitNumber", None),
    table(FACILITY, "ERTv", None),
    table(LOCATIONS, "Location DuctDiam DuctLength DuctWidth", None),
    table(BASES, "Location Method CorrAnal CorrPerc", None),
    table(PARAMETERS, "ProcessParamID UOM SCC", None),
    table(PROCESS, "ProcessParamID Run Value", None),
    table(
        HEADERS,
        "Location Method RunNumber RunDate PbHDR PgHDR VlcHDR YHDR CpHDR DnHDR PercCO2HDR PercO2HDR VacCkPost InitDGM \
         FinalDGM LeakRtPost PitotCkPre PitotCkPost NozzleCkPre NozzleCkMid NozzleCkPost tstdHDR PstdHDR FdHDR ProcRunID",
        Some(
            "FilterNum1 FilterNum2 FilterNum3 ReagBox MeterBox Nozzle DH_x0040_HDR VacCkPre LeakRtPre PercCOHDR FwHDR \
             FcHDR Mansense Ambient Probe PercCO2RunID PercO2RunID",
        ),
    ),
    table(
        POINTS,
        "Location Method RunNumber BeginTime EndTime GasMeter Velocity StackTemp DryGasInlet DryGasOutlet \
         OrificePresActual",
        Some("Point RunDate"),
    ),
    table(LABORATORY, "Location Method RunNumber Compound Mass Units Flag", Some("RunDate")),
    table(MASSES, "Location Method RunNumber PollName Flag", Some("PDSid MassA MassUnits")),
    table(FLOWS, "Location Method RunNumber qaw", None),
    table(RATES, "Location Method RunNumber PollName EmissionValue EmissionUnit", None),
    table(
        FACTORS,
        "Location Method RunNumber PollName SCC EF POLL_UNIT MEASURE",
        Some("PDSid RunDate CAS_Number Poll_NEI_Code ProcessRunNumber MATERIAL ACTION"),
    ),
    table(OTHER_RUNS[0], "Location Method", None),
    table(OTHER_RUNS[1], "Location Method", None),
    table(OTHER_RUNS[2], "Location Method", None),
];

fn among(names: &'static str, name: &str) -> Option<&'static str> {
    names.split(' ').find(|known| known.eq_ignore_ascii_case(name))
}

impl ErtTable {
    pub fn named(name: &str) -> Option<&'static ErtTable> {
        TABLES.iter().find(|table| table.name.eq_ignore_ascii_case(name))
    }

    /// The usual spelling of a field that is read.
    pub fn field(&self, name: &str) -> Option<&'static str> {
        among(self.read, name)
    }

    /// Whether a value in this field, which is not read, must be spoken of.
    pub fn warns_of(&self, name: &str) -> bool {
        self.harmless.is_some_and(|harmless| among(harmless, name).is_none())
    }
}

/// The fields of a run's header in which zero means that nothing was entered, with their inputs and units.
pub const HEADER_INPUTS: [(&str, &str, &str); 8] = [
    ("PbHDR", "barometric_pressure", "inHg"),
    ("VlcHDR", "water_volume", "mL"),
    ("YHDR", "meter_factor", ""),
    ("CpHDR", "pitot_coefficient", ""),
    ("DnHDR", "nozzle_diameter", "in"),
    ("PercO2HDR", "oxygen", "%"),
    ("VacCkPost", "leak_check_vacuum", "inHg"),
    ("FdHDR", "fuel_factor", "dscf/MMBtu"),
];

/// Those in which zero is a reading if the last field named was entered.
pub const HEADER_ZEROS: [(&str, &str, &str, &str); 2] =
    [("PgHDR", "static_pressure", "inH2O", "PbHDR"), ("PercCO2HDR", "carbon_dioxide", "%", "PercO2HDR")];

pub const POINT_INPUTS: [(&str, &str, &str); 5] = [
    ("Velocity", "velocity_head", "inH2O"),
    ("StackTemp", "stack_temperature", "degF"),
    ("OrificePresActual", "orifice_pressure", "inH2O"),
    ("DryGasInlet", "meter_inlet", "degF"),
    ("DryGasOutlet", "meter_outlet", "degF"),
];

pub const ABOUT: [(&str, &str, &str); 5] = [
    (PLAN, "TestPlanTitle", "title"),
    (PLAN, "FacName", "facility"),
    (PLAN, "TestCoName", "tester"),
    (PLAN, "AirPermitNumber", "permit"),
    (FACILITY, "ERTv", "exported by"),
];

const METALS: [(&str, &str); 19] = [
    ("Sb", "Antimony"),
    ("As", "Arsenic"),
    ("Ba", "Barium"),
    ("Be", "Beryllium"),
    ("Cd", "Cadmium"),
    ("Cr", "Chromium"),
    ("Co", "Cobalt"),
    ("Cu", "Copper"),
    ("Pb", "Lead"),
    ("Mn", "Manganese"),
    ("Hg", "Mercury"),
    ("Ni", "Nickel"),
    ("P", "Phosphorus"),
    ("P", "Phosphorous"),
    ("P", "Phosphorus (yellow or white)"),
    ("Se", "Selenium"),
    ("Ag", "Silver"),
    ("Tl", "Thallium"),
    ("Zn", "Zinc"),
];

/// A method whose runs are read.
pub struct Method {
    pub id: &'static str,
    number: &'static str,
    /// Its one metal, if it does not measure all.
    only: Option<&'static str>,
    /// The mapping was held against a real export of this method.
    pub is_confirmed: bool,
}

pub static METHODS: [Method; 4] = [
    Method { id: "M29", number: "29", only: None, is_confirmed: true },
    Method { id: "M12", number: "12", only: Some("Pb"), is_confirmed: false },
    Method { id: "101A", number: "101A", only: Some("Hg"), is_confirmed: false },
    Method { id: "0060", number: "0060", only: None, is_confirmed: false },
];

impl Method {
    pub fn named(name: &str) -> Option<&'static Method> {
        let spelt = |method: &&Method| {
            ["Method ", "EPA Method ", "M", ""].iter().any(|lead| same_name(&format!("{lead}{}", method.number), name))
        };
        METHODS.iter().find(spelt)
    }

    /// Only the whole of a metal is its analyte: `Hexavalent Chromium` and `Mercury 3A` are not.
    pub fn analyte(&self, compound: &str) -> Option<&'static str> {
        let spelt = |(id, name): &&(&str, &str)| {
            [id.to_string(), name.to_string(), format!("Total {name}"), format!("{name} ({id})")]
                .iter()
                .any(|spelling| same_name(spelling, compound))
        };
        METALS.iter().find(spelt).map(|(id, _)| *id).filter(|id| self.only.is_none_or(|only| only == *id))
    }
}
