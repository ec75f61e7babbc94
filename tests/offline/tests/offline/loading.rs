//! Loading, unloading and meta-kernels.

use std::fs;
use std::path::{Path, PathBuf};

use caraway::{KernelKind, Kernels, LoadOptions};

use crate::made_up::{assert_error, spk, still, text, x_of};

fn write(folder: &Path, name: &str, contents: impl AsRef<[u8]>) -> PathBuf {
    let path = folder.join(name);
    fs::create_dir_all(path.parent().unwrap()).unwrap();
    fs::write(&path, contents).unwrap();
    path
}

fn listed(kernels: &Kernels) -> Vec<&str> {
    kernels.loaded().iter().map(|file| file.path().file_name().unwrap().to_str().unwrap()).collect()
}

#[test]
fn a_meta_kernel_with_symbols_continuations_and_windows_paths() {
    let folder = tempfile::tempdir().unwrap();
    write(folder.path(), "données 1/a.tpc", text("A = 1\nB = 2"));
    write(folder.path(), "other/b.txt", spk([still(-1, 0, [0.0, 9.0], 7.0)]));
    let meta = "PATH_SYMBOLS = ('K' 'KK')\nPATH_VALUES = ('oth+' 'er' 'données 1')\nA = 0\nC = 3\n\
                KERNELS_TO_LOAD = ('$KK/a.+' 'tpc' '$K\\b.txt')";
    let meta = write(folder.path(), "set.tm", text(meta));

    let mut kernels = Kernels::new();
    kernels.load(&meta).unwrap();
    let kinds: Vec<KernelKind> = kernels.loaded().iter().map(|file| file.kind()).collect();
    assert_eq!(kinds, [KernelKind::Meta, KernelKind::Text, KernelKind::Spk]);
    assert_eq!(kernels.loaded()[2].loaded_by(), Some(&*meta));
    let mut names: Vec<&str> = kernels.pool().iter().map(|variable| variable.name()).collect();
    names.sort_unstable();
    assert_eq!(names, ["A", "B", "C"]);
    assert_eq!(kernels.pool().numbers("A"), Some(&[1.0][..]));
    assert_eq!(kernels.pool().get("B").unwrap().line(), Some(4));
    assert_eq!(x_of(&kernels, -1, 0, 1.0).unwrap(), 7.0);

    assert!(kernels.unload(&meta).unwrap());
    assert!(kernels.loaded().is_empty() && kernels.pool().is_empty());

    write(folder.path(), "moved/a.tpc", text("A = 5"));
    kernels.load_with(&meta, &LoadOptions::new().path_symbol("KK", "moved")).unwrap();
    assert_eq!(kernels.pool().numbers("A"), Some(&[5.0][..]));
}

#[test]
fn unloading_undoes_the_latest_load_without_the_disk() {
    let folder = tempfile::tempdir().unwrap();
    let a = write(folder.path(), "a", text("X = 1\nALL += 1"));
    let b = write(folder.path(), "b", text("X = 2\nALL += 2"));
    let mut kernels = Kernels::new();
    [&a, &b, &a].into_iter().for_each(|path| kernels.load(path).unwrap());
    for count in 0..500 {
        kernels.set_variable("MINE", vec![f64::from(count)]).unwrap();
    }
    assert_eq!(kernels.pool().numbers("ALL"), Some(&[1.0, 2.0, 1.0][..]));
    drop(folder);

    assert!(kernels.unload(&a).unwrap());
    assert!(!kernels.unload("unknown").unwrap());
    assert_eq!(listed(&kernels), ["a", "b"]);
    assert_eq!(kernels.pool().numbers("X"), Some(&[2.0][..]));
    assert_eq!(kernels.pool().numbers("ALL"), Some(&[1.0, 2.0][..]));
    assert_eq!(kernels.pool().numbers("MINE"), Some(&[499.0][..]));
}

#[test]
fn a_failed_load_names_its_cause_and_changes_nothing() {
    let folder = tempfile::tempdir().unwrap();
    write(folder.path(), "good.tpc", text("A = 2"));
    let whole = spk([still(-1, 0, [0.0, 9.0], 7.0)]);
    let cases: [(Vec<u8>, &str, &str); 10] = [
        (text("KERNELS_TO_LOAD = 'gone.bsp'").into(), "NOSUCHFILE", "gone.bsp"),
        (text("KERNELS_TO_LOAD = 'set.tm'").into(), "RECURSIVELOADING", "set.tm"),
        (text("B = ( 1 x )").into(), "NUMBEREXPECTED", "bad:3:9"),
        (text("A += 'x'").into(), "TYPEMISMATCH", "bad"),
        (text("NAIF_BODY_NAME = 'X'").into(), "MISSINGKPV", "NAIF_BODY_CODE"),
        (whole[..3080].into(), "DAFTRUNCATED", "cut short"),
        (b"\n<!DOCTYPE html><p>\n\\begindata\n".into(), "UNKNOWNKERNELTYPE", "web page"),
        (b"version https://git-lfs.github.com/spec/v1\n".into(), "UNKNOWNKERNELTYPE", "LFS"),
        (vec![0x1f, 0x8b, 8, 0], "UNKNOWNKERNELTYPE", "gzipped"),
        (Vec::new(), "FILEREADFAILED", "empty"),
    ];
    let meta = write(folder.path(), "set.tm", text("KERNELS_TO_LOAD = ('good.tpc' 'bad')"));
    for (contents, code, words) in cases {
        write(folder.path(), "bad", contents);
        let mut kernels = Kernels::new();
        kernels.load_bytes("first", text("A = 1")).unwrap();
        assert_error(kernels.load(&meta).unwrap_err(), code, &[words]);
        assert_eq!((listed(&kernels), kernels.pool().len()), (vec!["first"], 1));
        assert_eq!(kernels.pool().numbers("A"), Some(&[1.0][..]));
    }
    fs::remove_file(folder.path().join("bad")).unwrap();
    let tried = folder.path().join("bad").display().to_string();
    assert_error(Kernels::new().load(&meta).unwrap_err(), "NOSUCHFILE", &["set.tm", &tried]);
    assert_error(Kernels::new().load(folder.path()).unwrap_err(), "FILEREADFAILED", &["folder"]);
}

#[test]
fn a_meta_kernel_may_list_another() {
    let folder = tempfile::tempdir().unwrap();
    write(folder.path(), "in/a", text("A = 1"));
    let inner = write(folder.path(), "in/inner.tm", text("KERNELS_TO_LOAD = 'a'"));
    let outer = write(folder.path(), "outer.tm", text("KERNELS_TO_LOAD = ('in/inner.tm' 'in/a')"));
    let mut kernels = Kernels::new();
    kernels.load(outer).unwrap();
    assert_eq!(listed(&kernels), ["outer.tm", "inner.tm", "a", "a"]);
    assert!(kernels.warnings().any(|warning| warning.cspice_differs()));
    kernels.unload(inner).unwrap();
    assert_eq!(listed(&kernels), ["outer.tm", "a"]);
}

#[cfg(unix)]
#[test]
fn a_confined_load_stays_in_its_folder() {
    let folder = tempfile::tempdir().unwrap();
    let (root, outside) =
        (folder.path().join("root"), write(folder.path(), "outside", text("A = 1")));
    write(&root, "sub/inside", text("A = 2"));
    write(&root, "sub/good.tm", text("KERNELS_TO_LOAD = 'inside'"));
    write(&root, "bad.tm", text(&format!("KERNELS_TO_LOAD = '{}'", outside.display())));
    std::os::unix::fs::symlink(&outside, root.join("link")).unwrap();
    let (mut kernels, options) = (Kernels::new(), LoadOptions::new().confined_to(&root));
    for path in ["../outside", "link", "bad.tm"] {
        let error = kernels.load_with(path, &options).unwrap_err();
        assert!(!error.message().contains(folder.path().to_str().unwrap()), "{error}");
        assert_error(error, "NOSUCHFILE", &[]);
    }
    kernels.load_with("sub/good.tm", &options).unwrap();
    assert_eq!(kernels.loaded()[1].path(), Path::new("sub/inside"));
}

#[test]
fn a_copy_outlives_changes_to_its_file() {
    let folder = tempfile::tempdir().unwrap();
    let path =
        write(folder.path(), "big.bsp", spk((1..2000).map(|n| still(-n, 0, [0.0, 9.0], 7.0))));
    let mut kernels = Kernels::new();
    kernels.load_with(&path, &LoadOptions::new().by_copy()).unwrap();
    fs::write(&path, "").unwrap();
    assert_eq!(x_of(&kernels, -1999, 0, 1.0).unwrap(), 7.0);
}

#[test]
fn sixteen_threads_query_while_another_loads_and_unloads() {
    let shared = std::sync::RwLock::new(Kernels::new());
    let file = |x| spk([still(-1, 0, [0.0, 9.0], x)]);
    shared.write().unwrap().load_bytes("base", file(1.0)).unwrap();
    std::thread::scope(|scope| {
        for _ in 0..16 {
            scope.spawn(|| {
                for _ in 0..2000 {
                    let snapshot = shared.read().unwrap().clone();
                    assert_eq!(
                        x_of(&snapshot, -1, 0, 1.0).unwrap(),
                        snapshot.loaded().len() as f64
                    );
                }
            });
        }
        for _ in 0..500 {
            shared.write().unwrap().load_bytes("extra", file(2.0)).unwrap();
            std::thread::yield_now();
            shared.write().unwrap().unload("extra").unwrap();
        }
    });
}
