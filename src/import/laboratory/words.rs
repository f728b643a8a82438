//! The words that laboratories use in tables, whatever the method. They are compared by their letters and digits.

use std::sync::LazyLock;

use rustc_hash::FxHashMap;

use crate::import::sheet::RAISED_DIGITS;

/// What a column holds, or what a heading gives after its colon.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Role {
    Sample,
    Fraction,
    Analyte,
    Cas,
    /// Another name of the sample, such as the laboratory's own number.
    OtherId,
    /// The sample that a spike or a duplicate was made from.
    Parent,
    SampleType,
    Location,
    Method,
    Collected,
    Analyzed,
    Result,
    Unit,
    Qualifier,
    /// This and the next four are yes or no.
    Detected,
    Censored,
    Reportable,
    Rejected,
    Corrected,
    DetectionLimit,
    ReportingLimit,
    LimitUnit,
    Dilution,
    /// The amount that a spike added, or that a standard holds.
    Known,
    /// The same, but for a spike with the sample's own amount in it.
    Expected,
    Unspiked,
    Spiked,
    Recovery,
    /// Free text, which is searched for what could change a result.
    Comment,
    /// It is known to have no bearing on any result.
    Inert,
}

impl Role {
    pub fn is_label(self) -> bool {
        matches!(self, Role::Sample | Role::Fraction | Role::Analyte | Role::Cas)
    }

    /// It tells of a sample or its analysis, and not of one result.
    pub fn describes(self) -> bool {
        use Role::*;
        matches!(self, OtherId | Parent | SampleType | Location | Method | Collected | Analyzed | Comment | Inert)
            || matches!(self, Reportable | Rejected | Corrected)
    }

    pub fn is_limit(self) -> bool {
        matches!(self, Role::DetectionLimit | Role::ReportingLimit)
    }

    pub fn is_amount(self) -> bool {
        self.is_limit() || matches!(self, Role::Result | Role::Known | Role::Expected | Role::Unspiked | Role::Spiked)
    }
}

const ROLES: [(Role, &str); 30] = [
    (
        Role::Sample,
        "run runs sample samples id sampid testrun runsample samplerun runblank runorblank runorsample clientid \
         clientsample clientsamp fieldid fieldsample customerid customersample yoursample syssample description",
    ),
    (
        Role::Fraction,
        "fraction fractions frac samplefraction analyticalfraction trainfraction container portion half component",
    ),
    (
        Role::Analyte,
        "analyte analytes parameter parameters param parlabel element elements metal metals compound constituent \
         chemical pollutant species substance analysis symbol",
    ),
    (Role::Cas, "cas casrn casnumber casno casnum casregistry"),
    (Role::OtherId, "labid labno labnumber labcode labref labsample labsampid laboratoryid laboratorysample limsid"),
    (Role::Parent, "parent parentsample sourcesample labrefid"),
    (Role::SampleType, "type sampletype samptype qctype qccode qcsample qcsampletype resulttype analytetype"),
    (
        Role::Location,
        "location samplelocation samplinglocation testlocation locid sysloc fieldptname source site station samplepoint \
         samplingpoint emissionunit emissionsource stack boiler kiln furnace condition testcondition scenario",
    ),
    (
        Role::Method,
        "method technique analyticalmethod analysismethod testmethod anlmethod labanlmethod anmcode methodreference \
         methodname",
    ),
    (
        Role::Collected,
        "collected sampled datecollected datesampled collectdate collectiondate sampledate samplingdate sampdate \
         logdate collecteddate sampleddate datetimecollected datetimesampled",
    ),
    (
        Role::Analyzed,
        "analyzed analysed dateanalyzed dateanalysed analysisdate analyzeddate anadate anadatetime rundatetime \
         dateofanalysis datetimeanalyzed",
    ),
    (Role::Result, "result results value values amount mass concentration conc found catch quantity measured parval"),
    (Role::Unit, "unit units uom unitofmeasure unitsofmeasure resultunit resultunits"),
    (
        Role::Qualifier,
        "qualifier qualifiers qual quals q flag flags dataqualifier dataqualifiers dataflag resultqualifier resultflag \
         prefix sign operator parvq validatorqualifiers interpretedqualifiers validationqualifier",
    ),
    (Role::Detected, "detected detect detectflag hit"),
    (Role::Censored, "censored nondetectflag ndflag isnd belowdl belowmdl belowrl belowlimit belowdetection lessthan"),
    (Role::Reportable, "reportable reportableresult reportflag use usable useable valid accepted pvccode"),
    (Role::Rejected, "rejectflag isrejected excluded exclude"),
    (Role::Corrected, "blankcorrection blankcorrectionapplied"),
    (
        Role::DetectionLimit,
        "mdl dl lod edl idl labdl limit lowerlimit detectionlimit detectionlimits detlimit methoddetectionlimit \
         limitofdetection",
    ),
    (
        Role::ReportingLimit,
        "rl mrl rdl pql loq eql ql lor crql repdl reportinglimit reportlimit replimit reportingdetectionlimit \
         methodreportinglimit quantitationlimit quantificationlimit limitofquantitation limitofquantification",
    ),
    (
        Role::LimitUnit,
        "mdlunit mdlunits dlunit dlunits rlunit rlunits limitunit limitunits detectionlimitunit detectionlimitunits",
    ),
    (Role::Dilution, "dilution dilutionfactor dil dilfac dilfactor df"),
    (
        Role::Known,
        "added spikeadded amountadded amountspiked spikeamount spikeamt spikelevel spikeconc spikeconcentration \
         spikevalue spkvalue true truevalue trueconc known knownvalue certified certifiedvalue nominal \
         qcspikeadded qcdupspikeadded",
    ),
    (Role::Expected, "expected expectedvalue"),
    (
        Role::Unspiked,
        "unspiked unspikedresult original originalresult originalconc parentresult sourceresult nativeresult \
         sampleconc initialconc spkrefval qcoriginalconc qcduporiginalconc result1 reading1 rep1 replicate1 analysis1",
    ),
    (Role::Spiked, "qcspikemeasured qcdupspikemeasured"),
    (
        Role::Recovery,
        "recovery rec recov pctr pctrec pctrecov pctrecovery pctrecovered recpct recoverypct percentrecovery \
         percentrecovered accuracy accuracypct qcspikerecovery qcdupspikerecovery",
    ),
    (Role::Comment, "comment comments note notes remark remarks status matrix basis resultcomment rlnote tlnote"),
    (
        Role::Inert,
        "client customer project projname job address phone email attention attn contact analyst lab laboratory labname \
         instrument batch qcbatch prepbatch anlbatch prpbatch analysisbatch lablotctl sdg labsdg workorder labwo \
         servicerequest date time received datereceived prepared dateprepared prepdate prepmethod extractionmethod \
         dateextracted reportdate datereported page analyteflag containerid analysislocation qclevel testtype \
         validatedyn organicyn modparlist logcode repdlvq exmcode labmatrix rpd rpdlimit pctrpd reclimits \
         pctreclimits recoverylimits controllimits qclimits acceptancelimits limits lcl ucl",
    ),
];

/// A sample that the laboratory makes for itself.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub enum Control {
    MethodBlank,
    CalibrationBlank,
    /// The calibration blank that comes before any sample.
    InitialBlank,
    /// An interference check that lacks the analyte.
    InterferenceBlank,
    Spike,
    PostSpike,
    SpikeDuplicate,
    FieldSpike,
    Duplicate,
    Sample,
    SampleDuplicate,
    SecondSource,
    Continuing,
    Interference,
    Reference,
    LowLevel,
    /// One for which no method has a table.
    Other,
    /// The table says only that it is quality control.
    Unstated,
}

impl Control {
    /// What it is, if it is also called the other.
    pub fn and(self, other: Control) -> Control {
        match (self, other) {
            (Control::Unstated, other) => other,
            (Control::Spike, Control::Duplicate | Control::SpikeDuplicate) => Control::SpikeDuplicate,
            (Control::Duplicate, Control::Spike | Control::SpikeDuplicate) => Control::SpikeDuplicate,
            (Control::Sample, Control::Duplicate | Control::SampleDuplicate) => Control::SampleDuplicate,
            (Control::Spike, Control::Sample | Control::FieldSpike | Control::PostSpike) => other,
            (Control::CalibrationBlank, Control::InitialBlank) => other,
            (Control::Interference, Control::InterferenceBlank) => other,
            _ => self,
        }
    }

    pub fn has_parent(self) -> bool {
        use Control::*;
        matches!(self, Spike | SpikeDuplicate | PostSpike | FieldSpike | Duplicate)
    }
}

const CONTROLS: [(Control, &str); 18] = [
    (
        Control::MethodBlank,
        "methodblank methodblanks labblank laboratoryblank prepblank preparationblank digestionblank labreagentblank \
         laboratoryreagentblank mb mblk lb lrb pbw",
    ),
    (Control::CalibrationBlank, "calibrationblank instrumentblank continuingcalibrationblank ccb cb"),
    (Control::InitialBlank, "icb initialcalibrationblank"),
    (Control::InterferenceBlank, "icsa ifa"),
    (Control::PostSpike, "pds postspike postdigestionspike postdigestspike analyticalspike"),
    (Control::LowLevel, "llqc llcs llccv llicv cri crdl lowlevelcheck"),
    (Control::Spike, "ms spike spikes spiked spk matrixspike matrixspikes lfm lfsm"),
    (Control::SpikeDuplicate, "msd sd lfmd"),
    (Control::FieldSpike, "fieldspike fs"),
    (
        Control::Duplicate,
        "dup dupe duplicate duplicates labdup labduplicate laboratoryduplicate replicate lr du \
         result2 reading2 rep2 replicate2 analysis2",
    ),
    (
        Control::Sample,
        "lcs lfb bs blankspike labcontrol laboratorycontrol controlsample controlsamples labcontrolspike \
         laboratorycontrolspike laboratoryfortifiedblank spikedblank opr",
    ),
    (Control::SampleDuplicate, "lcsd bsd bd lfbd"),
    (Control::SecondSource, "icv qcs secondsource initialcalibrationverification qualitycontrolsample"),
    (
        Control::Continuing,
        "ccv cc continuing continuingcalibration continuingcalibrationverification checkstandard instrumentcheck",
    ),
    (Control::Interference, "ics icsab ifb interference interferencecheck"),
    (Control::Reference, "crm srm rm referencematerial standardreferencematerial certifiedreferencematerial"),
    (Control::Other, "serialdilution surrogate surr internalstandard"),
    (Control::Unstated, "qc qaqc qualitycontrol qualityassurance"),
];

/// Words that add nothing to those before them: `Sample ID`, `Analyte name`.
pub const FILLERS: &str = "id name no number num code identification description of for by data report";
/// Likewise, in a sample's id.
pub const RERUNS: &str = "re re1 re2 ra dl reanalysis reanalyzed";
pub const SUMMARIES: &str = "total totals subtotal grandtotal sum summary average avg mean rsd stdev stddev";
pub const NO_RESULT: &str = "na nr ns nt notanalyzed notanalysed notapplicable notreported notrequested nottested";
pub const SIDES: &str = "inlet outlet upstream downstream";
pub const PLANT: &str = "unit boiler kiln stack furnace line source";
/// Words that name some of a sample, and not all.
pub const PARTS: &str = "filter filters rinse rinses wash probe nozzle cyclone container containers cont \
    solution contents half halves fraction fractions portion part aliquot split acetone nitric acid water condensate \
    knockout front back residue digest";
/// Other words that an id cannot hold without meaning something else than a plain sample.
pub const TELLING: &str = "blank trip proof audit archive and to through thru not corrected corr net less minus void \
    rejected rerun repeat retest old weight volume uncertainty error limit pct diluted dissolved standard std";
/// Above results, they make them other than the whole amounts in a test's own samples.
pub const OTHER_RESULTS: &str = "audit proof trip hexavalent trivalent dissolved soluble leachable leachate tclp";
/// They make an element's name that of one of its forms.
pub const SPECIES: &str = "ii iii iv v vi 2 3 6 hexavalent trivalent hex methyl organic inorganic elemental oxidized";

pub fn is_among(key: &str, list: &str) -> bool {
    list.split_ascii_whitespace().any(|word| word == key)
}

pub fn has_any(words: &[String], list: &str) -> bool {
    words.iter().any(|word| is_among(word, list))
}

/// Runs of letters and digits, in lower case.
pub fn split(text: &str) -> Vec<String> {
    let plain = |character: char| match character {
        '₀'..='₉' => char::from_digit(character as u32 - '₀' as u32, 10).unwrap_or(character),
        other => other,
    };
    let text: String = text.replace('%', " pct ").chars().map(plain).collect();
    text.split(|character: char| !character.is_alphanumeric() || RAISED_DIGITS.contains(character))
        .filter(|word| !word.is_empty())
        .map(str::to_lowercase)
        .collect()
}

/// Words as one, so that `Run1` is `Run 1`. Numbers stay apart, since `1-1` is not `11`.
pub fn join(words: &[impl AsRef<str>]) -> String {
    words.iter().fold(String::new(), |key, word| {
        let gap = if key.ends_with(is_digit) && word.as_ref().starts_with(is_digit) { "." } else { "" };
        key + gap + word.as_ref()
    })
}

pub fn key(text: &str) -> String {
    join(&split(text))
}

/// Whether a text is a number that a laboratory's system gave out: `24I0412-01`.
pub fn is_serial(text: &str) -> bool {
    text.matches(is_digit).count() >= 5 && !text.trim().contains(' ')
}

pub fn is_digit(character: char) -> bool {
    character.is_ascii_digit()
}

fn index<T: Copy>(lists: &[(T, &'static str)]) -> FxHashMap<&'static str, T> {
    lists.iter().flat_map(|(meaning, words)| words.split_ascii_whitespace().map(|word| (word, *meaning))).collect()
}

pub fn role(key: &str) -> Option<Role> {
    static KNOWN: LazyLock<FxHashMap<&str, Role>> = LazyLock::new(|| index(&ROLES));
    const ADJECTIVES: &str =
        "reported reporting final laboratory lab analytical measured adjusted test uncorrected gross";
    let described = || {
        let role = ADJECTIVES.split(' ').find_map(|word| KNOWN.get(key.strip_prefix(word)?));
        // A laboratory's own sample number is not the run's.
        role.filter(|role| !role.is_label())
    };
    KNOWN.get(key).or_else(described).copied()
}

pub fn control(key: &str) -> Option<Control> {
    static KNOWN: LazyLock<FxHashMap<&str, Control>> = LazyLock::new(|| index(&CONTROLS));
    KNOWN.get(key).copied()
}

/// Whether a text is only a dash or a way to say that there is nothing.
pub fn says_nothing(text: &str) -> bool {
    text.chars().all(|character| "-–—.".contains(character)) || text.len() < 20 && is_among(&key(text), NO_RESULT)
}

pub fn yes_or_no(text: &str) -> Option<bool> {
    match key(text).as_str() {
        "y" | "yes" | "true" | "t" | "1" => Some(true),
        "n" | "no" | "false" | "f" | "0" => Some(false),
        _ => None,
    }
}
