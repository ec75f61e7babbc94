//! Installing as a stranger would, outside the checkout. Only what is committed takes part.

use std::fs;
use std::path::{Path, PathBuf};
use std::process::Command;

use crate::{Result, cargo, repository, succeed};

/// The registry's limit.
const LARGEST_PACKAGE: u64 = 10_000_000;
/// CSPICE's first lunar perigee of 2027, and its last.
const PERIGEES: [&str; 2] = ["2027-01-21", "2027-12-16"];

pub(crate) fn check() -> Result<()> {
    let (repository, scratch) = (repository().canonicalize()?, tempfile::tempdir()?);
    let (scratch, url) = (scratch.path(), format!("file://{}", repository.display()));
    // Unoptimised builds that share their dependencies keep this quick.
    let outside = || {
        let mut cargo = cargo();
        cargo.current_dir(scratch).env("CARGO_TARGET_DIR", repository.join("target/install"));
        cargo.env("CARGO_PROFILE_DEV_OPT_LEVEL", "0").env("CARGO_PROFILE_DEV_DEBUG", "false");
        cargo
    };
    let install = ["install", "--quiet", "--debug", "--root"];

    let program = unpack(&repository, scratch)?;
    succeed(
        outside()
            .args(install)
            .args(["from-packages", "--config", "packages.toml", "--path"])
            .arg(program),
    )?;
    succeed(outside().args(install).args(["from-git", "--git", &url, "caraway-cli"]))?;
    let readme = fs::read_to_string(repository.join("README.md"))?;
    let arguments =
        readme.lines().find_map(|line| line.strip_prefix("cargo run")?.split_once(" -- "));
    let (_, arguments) = arguments.ok_or("the README has no main command")?;
    for root in ["from-packages", "from-git"] {
        lists_perigees(
            Command::new(scratch.join(root).join("bin/caraway"))
                .current_dir(scratch)
                .args(arguments.split(' ')),
        )?;
    }

    write_users_crate(&repository, scratch, &url)?;
    lists_perigees(outside().args(["run", "--quiet", "--manifest-path", "user/Cargo.toml"]))?;
    println!("The program installs from its packages and from git, and the library from git.");
    Ok(())
}

/// Packages the workspace and unpacks it, with a `packages.toml` that stands in for the registry.
/// Gives the program's folder.
fn unpack(repository: &Path, scratch: &Path) -> Result<PathBuf> {
    succeed(
        cargo()
            .args(["package", "--quiet", "--workspace", "--no-verify", "--target-dir"])
            .arg(scratch.join("made"))
            .current_dir(repository),
    )?;
    let (mut patches, mut program) = (String::from("[patch.crates-io]\n"), None);
    for entry in scratch.join("made/package").read_dir()? {
        let archive = entry?.path();
        let Some(folder) =
            archive.file_name().and_then(|name| name.to_str()?.strip_suffix(".crate"))
        else {
            continue;
        };
        if archive.metadata()?.len() > LARGEST_PACKAGE {
            return Err(format!("{folder} is over the registry's limit").into());
        }
        succeed(Command::new("tar").arg("-xzf").arg(&archive).current_dir(scratch))?;
        match folder.rsplit_once('-') {
            Some(("caraway-cli", _)) => program = Some(scratch.join(folder)),
            // Version 0.0.0 marks a crate that is never published.
            Some((name, version)) if version != "0.0.0" => {
                patches += &format!("{name} = {{ path = '{}' }}\n", scratch.join(folder).display())
            }
            _ => {}
        }
    }
    fs::write(scratch.join("packages.toml"), patches)?;
    Ok(program.ok_or("the program was not packaged")?)
}

/// A crate that runs the example on a meta-kernel, with no bundled kernels in the library.
fn write_users_crate(repository: &Path, scratch: &Path, url: &str) -> Result<()> {
    fs::create_dir_all(scratch.join("user/src"))?;
    let manifest = format!(
        "[package]\nname = 'user'\nedition = '2024'\n[dependencies]\ncaraway = {{ git = '{url}', default-features = false }}\n"
    );
    fs::write(scratch.join("user/Cargo.toml"), manifest)?;
    fs::copy(
        repository.join("crates/caraway/examples/perigees.rs"),
        scratch.join("user/src/main.rs"),
    )?;
    let bundled = repository.join("kernels/data/bundled.tm");
    Ok(fs::write(
        scratch.join("mission.tm"),
        format!("\\begindata\nKERNELS_TO_LOAD = '{}'\n", bundled.display()),
    )?)
}

fn lists_perigees(command: &mut Command) -> Result<()> {
    let output = command.output()?;
    let text = String::from_utf8_lossy(&output.stdout);
    if !output.status.success() || !PERIGEES.iter().all(|day| text.contains(day)) {
        return Err(format!(
            "{command:?} printed:\n{text}{}",
            String::from_utf8_lossy(&output.stderr)
        )
        .into());
    }
    Ok(())
}
