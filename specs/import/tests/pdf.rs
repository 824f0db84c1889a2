//! PDFs made on the spot, read through poppler.

mod support;

use lcdspec_import::{Draft, Error, Place};

/// A PDF of one page. Poppler rebuilds the table of objects that it lacks.
fn pdf(content: &str, trailer: &str) -> String {
    format!(
        "%PDF-1.4\n1 0 obj <</Type/Catalog/Pages 2 0 R>> endobj\n\
         2 0 obj <</Type/Pages/Kids[3 0 R]/Count 1>> endobj\n\
         3 0 obj <</Type/Page/Parent 2 0 R/MediaBox[0 0 1000 1000]/Contents 4 0 R/Resources\
         <</Font<</F<</Type/Font/Subtype/Type1/BaseFont/Courier/Encoding/WinAnsiEncoding>>>>>>>> endobj\n\
         4 0 obj <</Length {}>>\nstream\n{content}\nendstream\nendobj\n\
         trailer <</Root 1 0 R{trailer}>>\n%%EOF\n",
        content.len()
    )
}

fn typeset(text: &str) -> String {
    let line = |line: &str| format!("({}) '\n", line.replace('°', r"\260"));
    format!("BT /F 10 Tf 13 TL 30 970 Td\n{}ET", text.lines().map(line).collect::<String>())
}

fn import(pdf: &str) -> Result<Draft, Error> {
    let folder = tempfile::tempdir().unwrap();
    let path = folder.path().join("-sheet");
    std::fs::write(&path, pdf).unwrap();
    Draft::from_file(&path)
}

#[test]
#[ignore = "needs pdftotext"]
fn a_pdf_is_read_upright_or_sideways_and_cited_by_page() {
    for turn in ["", "0 1 -1 0 1000 0 cm ", "0 -1 1 0 0 1000 cm "] {
        let draft = import(&pdf(&format!("{turn}{}", typeset(support::ALIGNED)), "")).unwrap();
        support::assert_complete(&draft);
        assert!(draft.to_yaml().contains(&format!("columns: 16  # {}", Place::Page(1))));
    }
}

#[test]
#[ignore = "needs pdftotext"]
fn a_scan_is_told_from_a_locked_and_a_damaged_file() {
    let stamped_picture = format!("0 0 500 500 re f {}", typeset("Downloaded from a mirror"));
    assert!(matches!(import(&pdf(&stamped_picture, "")), Err(Error::Scanned)));

    let key = "ab".repeat(32);
    let lock = format!("/ID[<01><01>]/Encrypt<</Filter/Standard/V 1/R 2/P -4/O<{key}>/U<{key}>>>");
    assert!(matches!(import(&pdf(&typeset(support::ALIGNED), &lock)), Err(Error::Encrypted)));

    let whole = pdf(&typeset(support::ALIGNED), "");
    assert!(matches!(import(&whole[..whole.len() / 2]), Err(Error::Damaged(_))));
}
