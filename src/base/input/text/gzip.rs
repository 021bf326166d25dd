//! Expands gzip without taking the memory of a limit to learn that it is past it.

use std::io::{self, Read};

use flate2::bufread::MultiGzDecoder;

/// Text packs to about a twentieth. What expands further is measured before it is kept.
const USUAL_RATIO: u64 = 32;
const UNMEASURED: u64 = 128 << 20;

/// `None` if the content is longer than `limit`.
pub(crate) fn gunzip(packed: &[u8], limit: u64) -> io::Result<Option<Vec<u8>>> {
    let (mut decoder, mut bytes) = (MultiGzDecoder::new(packed).take(limit.saturating_add(1)), Vec::new());
    let kept = (&mut decoder).take(UNMEASURED.min(packed.len() as u64 * USUAL_RATIO)).read_to_end(&mut bytes)?;
    let length = kept as u64 + io::copy(&mut decoder, &mut io::sink())?;
    if length > limit {
        return Ok(None);
    }
    if length > kept as u64 {
        bytes = Vec::new();
        bytes.try_reserve_exact(length as usize)?;
        MultiGzDecoder::new(packed).take(length).read_to_end(&mut bytes)?;
    }
    Ok(Some(bytes))
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn the_limit_counts_what_gzip_expands_to() {
        for text in [vec![b' '; 100_000], b"short".to_vec()] {
            let mut packed = Vec::new();
            flate2::read::GzEncoder::new(&*text, flate2::Compression::default()).read_to_end(&mut packed).unwrap();
            assert_eq!(gunzip(&packed, text.len() as u64 - 1).unwrap(), None);
            assert!(gunzip(&packed[..packed.len() - 9], 1 << 20).is_err());
            assert_eq!(gunzip(&packed, text.len() as u64).unwrap(), Some(text));
        }
    }
}
