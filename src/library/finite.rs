//! Finding a NaN or an infinity in a caller's value, which JSON would write as `null`: an absent value.

use std::fmt;

use serde::ser::{self, Serialize};

/// The path of the first one, such as `runs[0].dilution`, and its value.
pub fn first_non_finite(value: &impl Serialize) -> Option<(String, f64)> {
    let Stop { path, number } = value.serialize(Search::default()).err()?;
    Some((path.trim_start_matches('.').to_string(), number?))
}

#[derive(Debug)]
struct Stop {
    path: String,
    /// None for the value's own error, which writing it reports.
    number: Option<f64>,
}

impl fmt::Display for Stop {
    fn fmt(&self, out: &mut fmt::Formatter) -> fmt::Result {
        out.write_str(&self.path)
    }
}

impl std::error::Error for Stop {}

impl ser::Error for Stop {
    fn custom<T: fmt::Display>(_: T) -> Stop {
        Stop { path: String::new(), number: None }
    }
}

/// Where it is in one list or map.
#[derive(Default)]
struct Search {
    index: usize,
    key: String,
}

fn below<T: Serialize + ?Sized>(step: fmt::Arguments, value: &T) -> Result<(), Stop> {
    value.serialize(Search::default()).map_err(|stop| Stop { path: format!("{step}{}", stop.path), ..stop })
}

macro_rules! pass {
    ($($name:ident($($kind:ty),*))*) => {$(
        fn $name(self, $(_: $kind),*) -> Result<(), Stop> {
            Ok(())
        }
    )*};
}

macro_rules! enter {
    ($($name:ident($($kind:ty),*) -> $part:ident)*) => {$(
        type $part = Search;

        fn $name(self, $(_: $kind),*) -> Result<Search, Stop> {
            Ok(self)
        }
    )*};
}

impl ser::Serializer for Search {
    type Ok = ();
    type Error = Stop;

    pass! {
        serialize_i8(i8) serialize_i16(i16) serialize_i32(i32) serialize_i64(i64) serialize_i128(i128)
        serialize_u8(u8) serialize_u16(u16) serialize_u32(u32) serialize_u64(u64) serialize_u128(u128)
        serialize_bool(bool) serialize_char(char) serialize_str(&str) serialize_bytes(&[u8])
        serialize_none() serialize_unit() serialize_unit_struct(&'static str)
        serialize_unit_variant(&'static str, u32, &'static str)
    }

    enter! {
        serialize_seq(Option<usize>) -> SerializeSeq
        serialize_tuple(usize) -> SerializeTuple
        serialize_tuple_struct(&'static str, usize) -> SerializeTupleStruct
        serialize_tuple_variant(&'static str, u32, &'static str, usize) -> SerializeTupleVariant
        serialize_map(Option<usize>) -> SerializeMap
        serialize_struct(&'static str, usize) -> SerializeStruct
        serialize_struct_variant(&'static str, u32, &'static str, usize) -> SerializeStructVariant
    }

    fn serialize_f32(self, number: f32) -> Result<(), Stop> {
        self.serialize_f64(number.into())
    }

    fn serialize_f64(self, number: f64) -> Result<(), Stop> {
        if number.is_finite() { Ok(()) } else { Err(Stop { path: String::new(), number: Some(number) }) }
    }

    fn serialize_some<T: Serialize + ?Sized>(self, value: &T) -> Result<(), Stop> {
        value.serialize(self)
    }

    fn serialize_newtype_struct<T: Serialize + ?Sized>(self, _: &'static str, value: &T) -> Result<(), Stop> {
        value.serialize(self)
    }

    fn serialize_newtype_variant<T: Serialize + ?Sized>(
        self,
        _: &'static str,
        _: u32,
        variant: &'static str,
        value: &T,
    ) -> Result<(), Stop> {
        below(format_args!(".{variant}"), value)
    }
}

macro_rules! part {
    ($($part:ident { $($method:item)* })*) => {$(
        impl ser::$part for Search {
            type Ok = ();
            type Error = Stop;

            $($method)*

            fn end(self) -> Result<(), Stop> {
                Ok(())
            }
        }
    )*};
}

macro_rules! lists {
    ($($part:ident::$name:ident)*) => {$(part! { $part {
        fn $name<T: Serialize + ?Sized>(&mut self, value: &T) -> Result<(), Stop> {
            self.index += 1;
            below(format_args!("[{}]", self.index - 1), value)
        }
    }})*};
}

macro_rules! records {
    ($($part:ident)*) => {$(part! { $part {
        fn serialize_field<T: Serialize + ?Sized>(&mut self, key: &'static str, value: &T) -> Result<(), Stop> {
            below(format_args!(".{key}"), value)
        }
    }})*};
}

lists! {
    SerializeSeq::serialize_element SerializeTuple::serialize_element
    SerializeTupleStruct::serialize_field SerializeTupleVariant::serialize_field
}

records! { SerializeStruct SerializeStructVariant }

part! { SerializeMap {
    fn serialize_key<T: Serialize + ?Sized>(&mut self, key: &T) -> Result<(), Stop> {
        self.key = serde_json::to_string(key).unwrap_or_default();
        Ok(())
    }

    fn serialize_value<T: Serialize + ?Sized>(&mut self, value: &T) -> Result<(), Stop> {
        below(format_args!(".{}", self.key.trim_matches('"')), value)
    }
}}
