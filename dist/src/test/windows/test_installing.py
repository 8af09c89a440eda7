"""The installer, and the command's own way to install."""

from pathlib import Path
from subprocess import DEVNULL

from rig import PATIENCE, Host, wait_for


def silently(wine, program):
    """With no pipe, which Wine's desktop would inherit and keep open."""
    return wine.start(program, "/S", stdout=DEVNULL, stderr=DEVNULL).wait(PATIENCE)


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


def test_the_command_installs_twice_and_uninstalls(wine, product):
    panlens, folder = product / "bin/panlens.exe", wine.drive / "Plug-ins à moi"
    for _ in range(2):
        wine.run(panlens, "install", "--to", folder)
    assert sorted(path.name for path in folder.iterdir()) == ["Panlens.clap", "Panlens.vst3"]
    with Host.on_windows(wine, folder, folder / "Panlens.clap") as host:
        host.ask("latency")
    wine.run(panlens, "uninstall", "--from", folder)
    assert not list(folder.iterdir())
