"""The installer, and the command's own way to install."""

import re
from pathlib import Path
from subprocess import DEVNULL, check_output
from zipfile import ZipFile

from rig import RESOURCES, TIMEOUT, Host, wait_for


def silently(wine, program):
    """With no pipe, which Wine's desktop would inherit and keep open."""
    return wine.start(program, "/S", stdout=DEVNULL, stderr=DEVNULL).wait(TIMEOUT)


def files_in(folder):
    return {path: path.stat().st_mtime_ns for path in folder.rglob("*") if path.is_file()}


def test_the_installer_and_its_uninstaller_wait_for_the_host(wine, release, product):
    programs = wine.drive / "Program Files"
    setup, home = Path(f"{release}-setup.exe"), programs / "Panlens"
    before = files_in(programs)
    preset = wine.user / "AppData/Roaming/Panlens/presets/kept.preset"
    preset.parent.mkdir(parents=True, exist_ok=True)
    preset.touch()

    assert silently(wine, setup) == 0
    report = wine.run(home / "bin/panlens.exe", "doctor")[0].decode()
    assert r"installed at C:\Program Files\Common Files\VST3\Panlens.vst3" in report
    assert "note " not in report
    assert report.strip().endswith("Panlens works.")
    assert list(wine.drive.glob("ProgramData/**/Panlens/*.lnk"))

    installed = files_in(programs)
    with Host.on_windows(wine, product, programs / "Common Files/CLAP/Panlens.clap") as host:
        host.ask("latency")
        assert silently(wine, setup) == 2
        assert "is in use" in wine.run(product / "bin/panlens.exe", "uninstall", status=1)[1]
        assert files_in(programs) == installed

    stale = programs / "Common Files/VST3/Panlens.vst3/Contents/Resources/lib/older.jar"
    stale.touch()
    assert silently(wine, setup) == 0
    assert not stale.exists()

    silently(wine, home / "uninstall.exe")  # a copy of which goes on in the background
    wait_for("the removal", lambda: not home.exists())
    assert files_in(programs) == before
    assert not list(wine.drive.glob("ProgramData/**/Panlens"))
    assert preset.exists()
    preset.unlink()


def test_the_command_replaces_and_removes_what_an_earlier_release_left(wine, product):
    """That release's licences were read-only, and so its failed runs left working folders."""
    panlens, folder = product / "bin/panlens.exe", wine.drive / "Plug-ins à moi"

    def leave_read_only_files():
        for name in ("Panlens.vst3", ".panlens-staging-999999996-1/old"):
            file = folder / name / RESOURCES / "runtime/legal/java.base/LICENSE"
            file.parent.mkdir(parents=True, exist_ok=True)
            file.touch()
            file.chmod(0o444)

    wine.run(panlens, "install", "--to", folder)
    leave_read_only_files()
    assert wine.run(panlens, "install", "--to", folder)[1] == ""
    assert sorted(path.name for path in folder.iterdir()) == ["Panlens.clap", "Panlens.vst3"]
    with Host.on_windows(wine, folder, folder / "Panlens.clap") as host:
        host.ask("latency")
    leave_read_only_files()
    wine.run(panlens, "uninstall", "--from", folder)
    assert not list(folder.iterdir())


def test_the_archive_has_no_read_only_file(release):
    with ZipFile(f"{release}.zip") as archive:
        assert [file.filename for file in archive.infolist() if file.external_attr & 1] == []


def test_the_bundle_has_every_library_that_windows_lacks(product):
    """Wine has its own copies of Visual C++'s runtime, and so would not miss them."""
    libraries = list((product / RESOURCES).rglob("*.dll"))
    headers = check_output(["x86_64-w64-mingw32-objdump", "-p", *libraries], text=True).lower()
    needed = set(re.findall(r"dll name: ((?:msvcp|vcruntime|vcomp|concrt|lib)\S+)", headers))
    assert "msvcp140_1.dll" in needed
    assert needed <= {library.name.lower() for library in libraries}
