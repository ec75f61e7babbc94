use caraway_testing::Random;

use crate::*;

fn sample(segments: i32) -> Daf {
    let mut daf = Daf::new("sample", DafKind::Spk, "made up");
    daf.set_comments(&"a line of comment\n\n".repeat(120));
    for n in 0..segments {
        let words: Vec<f64> = (0..=n).map(f64::from).collect();
        daf.arrays.push(Array::new(&format!("S{n}"), [0.0, f64::from(n)], &[n, 0, 1, 2], words));
    }
    daf
}

fn parse(bytes: impl Into<Bytes>) -> caraway_error::Result<Daf> {
    Daf::parse("sample", &bytes.into())
}

/// A name, a span, the integers and the words.
type Segment = (String, [f64; 2], Vec<i32>, Vec<f64>);

fn contents(daf: &Daf) -> Vec<Segment> {
    let parts = |a: &Array| (a.name.clone(), a.span, a.integers.to_vec(), a.words().to_vec());
    daf.arrays.iter().map(parts).collect()
}

#[test]
fn many_summary_records_and_comments_come_back() {
    for segments in [0, 1, 25, 26, 80] {
        let read = parse(sample(segments).to_bytes().unwrap()).unwrap();
        assert_eq!(contents(&read), contents(&sample(segments)));
        assert_eq!(read.comments(), "a line of comment\n\n".repeat(120));
    }
}

#[test]
fn an_old_big_endian_file_is_recognised_by_its_numbers() {
    let mut bytes = b"NAIF/DAF\0\0\0\x02\0\0\0\x06".to_vec();
    bytes.resize(76, b' ');
    bytes.extend(2i32.to_be_bytes());
    bytes.resize(1024, 0);
    bytes.extend([0.0, 0.0, 1.0, -5.0, 5.0].iter().flat_map(|x: &f64| x.to_be_bytes()));
    bytes.extend([-77001, 2, 3, 1, 385, 386].iter().flat_map(|x: &i32| x.to_be_bytes()));
    bytes.resize(3072, b' ');
    bytes.extend([1.5, 2.0].iter().flat_map(|x: &f64| x.to_be_bytes()));
    let daf = parse(bytes).unwrap();
    assert_eq!((daf.kind, daf.byte_order), (DafKind::Ck, Some(ByteOrder::Big)));
    assert_eq!(
        contents(&daf),
        [(String::new(), [-5.0, 5.0], vec![-77001, 2, 3, 1], vec![1.5, 2.0])]
    );
}

const ENCODED: &str = "DAFETF NAIF DAF ENCODED TRANSFER FILE\n'DAF/SPK '\n'2'\n'6'\n'x'\n\
    BEGIN_ARRAY 1 3\n'it''s'\n'0^0'\n'1^2'\n'-CB'\n'A'\n'1'\n'2'\n2\n'-18^1'\n'8^-1'\n1\n'2A3^6'\n\
    END_ARRAY 1 3\nTOTAL_ARRAYS 1\n ~NAIF/SPC BEGIN COMMENTS~\nhello\n ~NAIF/SPC END COMMENTS~\n";
const DECIMAL: &str = " 'NAIF/DAF'\n 2\n 6\n 'x'\n 1\n 'it''s'\n 0.0 16.0\n -203 10 1 2\n 3\n\
    -1.5 3.125D-2\n 2764800.\n 0\n 'it''s'\n 0\n 'x'\n";

#[test]
fn both_transfer_formats_give_their_numbers() {
    let expected =
        [("it's".into(), [0.0, 16.0], vec![-203, 10, 1, 2], vec![-1.5, 0.03125, 2764800.0])];
    for text in [ENCODED.to_owned(), ENCODED.replace('\n', "\r\n"), DECIMAL.to_owned()] {
        assert_eq!(contents(&parse(text).unwrap()), expected);
    }
    assert_eq!(parse(ENCODED).unwrap().comments(), "hello\n");
    assert!(parse(&ENCODED[..130]).unwrap_err().message().contains("cut short"));
}

#[test]
fn damage_is_named() {
    let bytes = sample(3).to_bytes().unwrap();
    let cut = parse(bytes[..bytes.len() - 1000].to_vec()).unwrap_err();
    assert!(cut.message().contains("sample") && cut.message().contains("segment 3"), "{cut}");
    let crlf = bytes.iter().flat_map(|&b| if b == b'\n' { vec![b'\r', b] } else { vec![b] });
    assert_eq!(parse(crlf.collect::<Vec<_>>()).unwrap_err().code(), "SPICE(FTPXFERERROR)");
}

#[test]
fn text_mode_damage_is_named_in_a_file_with_no_validation_string() {
    let (mut daf, mut random) = (sample(0), Random::seeded(3));
    let mut words: Vec<f64> = (0..20_000).map(|_| random.between(-1.0, 1.0)).collect();
    words[0] = f64::from_ne_bytes(*b"abc\r\ndef");
    daf.arrays.push(Array::new("old", [0.0, 1.0], &[1, 0, 1, 2], words));
    let mut old = daf.to_bytes().unwrap();
    old[header::FTP_CHECK_AT..header::RECORD_BYTES].fill(0);
    // A short last record and a stray last byte leave the numbers as they were.
    let padding = (128 - 20_000 % 128) * 8;
    for sound in [old.clone(), old[..old.len() - padding].to_vec(), [&old[..], b"\n"].concat()] {
        assert_eq!(contents(&parse(sound).unwrap()), contents(&daf));
    }
    let text: String = old.iter().map(|&byte| char::from(byte)).collect();
    for (from, to) in [("\r\n", "\n"), ("\n", "\r\n"), ("\r", "\n"), ("\n", "\r"), ("\r", "")] {
        let damaged: Vec<u8> = text.replace(from, to).chars().map(|c| c as u8).collect();
        let code = parse(damaged).err().map(|error| error.code().to_owned());
        assert_eq!(code.as_deref(), Some("SPICE(FTPXFERERROR)"), "{from:?} to {to:?}");
    }
}

#[test]
fn mutated_files_are_read_within_their_size_or_refused_by_name() {
    let mut random = Random::seeded(1);
    for original in [sample(30).to_bytes().unwrap(), ENCODED.into(), DECIMAL.into()] {
        for _ in 0..3000 {
            let mut bytes = original.clone();
            for _ in 0..4 {
                let at = random.index(bytes.len());
                bytes[at] = random.pick(&[0, 1, 0x7f, 0xff, b'9', b'\n', b'^']);
            }
            match parse(bytes) {
                Ok(daf) => assert!(daf.arrays.iter().all(|a| a.words().len() < original.len())),
                Err(error) => assert!(error.message().starts_with("sample")),
            }
        }
    }
}

#[test]
fn saving_keeps_an_existing_file_and_a_failure_leaves_nothing() {
    let folder = tempfile::tempdir().unwrap();
    let path = folder.path().join("a.bsp");
    let full = write_atomically(&path, Existing::Keep, |out| {
        out.write_all(b"DAF/SPK ")?;
        Err(std::io::ErrorKind::StorageFull.into())
    });
    assert_eq!(full.unwrap_err().code(), "SPICE(FILEWRITEFAILED)");
    assert_eq!(folder.path().read_dir().unwrap().count(), 0);

    let segments = || parse(read_file(&path, Access::Map).unwrap()).unwrap().arrays.len();
    sample(1).save(&path, Existing::Keep).unwrap();
    assert!(sample(2).save(&path, Existing::Keep).unwrap_err().message().contains("exists"));
    assert_eq!(segments(), 1);
    sample(200).save(&path, Existing::Replace).unwrap();
    assert_eq!(segments(), 200);
}

#[test]
fn a_timeline_agrees_with_a_search_from_the_last_segment() {
    let mut random = Random::seeded(2);
    for _ in 0..300 {
        let segments: Vec<([f64; 2], usize)> = (0..random.index(8))
            .map(|i| ([0; 2].map(|_| f64::from(random.integer(-6, 6))), i))
            .map(|(span, i)| {
                (span.map(|end| if end.abs() > 5.0 { end * f64::INFINITY } else { end }), i)
            })
            .collect();
        let timeline = Timeline::new(&segments);
        for time in (-6..=6).map(f64::from).flat_map(|t| [t.next_down(), t, t.next_up()]) {
            let expected = segments.iter().rposition(|([a, b], _)| *a <= time && time <= *b);
            assert_eq!(timeline.at(time).winner, expected, "{segments:?} at {time}");
        }
    }
}
