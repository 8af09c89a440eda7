"""The list of training audio, and how each kind of source is brought to this machine."""

import dataclasses
import fnmatch
import subprocess
import tomllib
import zipfile
from pathlib import Path

SHARED = Path(__file__).resolve().parents[2] / "shared/data"
LARGEST_GIT_FILE = 4 << 20


@dataclasses.dataclass(frozen=True)
class Source:
    name: str
    kind: str
    files: str
    licence: str
    credit: str
    weight: float = 1
    held_out: bool = False
    shared: str | None = None
    git: str | None = None
    commit: str = "HEAD"

    def fetch(self, downloads: Path) -> list[Path]:
        """The source's audio files, downloaded unless they are there already."""
        folder = SHARED / self.shared if self.shared else downloads / self.name
        if not self.shared and not folder.exists():
            unfinished = downloads / f"{self.name}.part"
            unfinished.mkdir(parents=True, exist_ok=True)
            if self.git:
                self._check_out(self.git, downloads / f"{self.name}.git", unfinished)
            else:
                self._unpack(unfinished)
            unfinished.rename(folder)
        for archive in list(folder.rglob("*.pk3")):
            zipfile.ZipFile(archive).extractall(archive.parent)
            archive.unlink()
        files = sorted(file for file in folder.glob(self.files) if file.is_file())
        if not files:
            raise SystemExit(f"{self.name}: nothing in {folder} is named {self.files}")
        return files

    def _unpack(self, folder: Path) -> None:
        subprocess.run(["apt-get", "-qq", "download", self.name], cwd=folder, check=True)
        for package in folder.glob("*.deb"):
            subprocess.run(["dpkg-deb", "--extract", package, folder], check=True)
            package.unlink()

    def _check_out(self, url: str, clone: Path, folder: Path) -> None:
        def git(*arguments: str) -> bytes:
            return subprocess.check_output(["git", "-C", clone, *arguments])

        if not clone.exists():
            small = f"--filter=blob:limit={LARGEST_GIT_FILE}"
            subprocess.run(["git", "clone", "--bare", small, url, clone], check=True)
        listing = git("cat-file", "--batch-all-objects", "--batch-check=%(objectname)")
        present = set(listing.decode().split())
        for entry in git("ls-tree", "-rz", self.commit).decode().split("\0")[:-1]:
            _, _, blob, name = entry.split(maxsplit=3)
            if blob in present and fnmatch.fnmatch(name, self.files):
                (folder / name).parent.mkdir(parents=True, exist_ok=True)
                (folder / name).write_bytes(git("cat-file", "blob", blob))


def listed() -> list[Source]:
    table = tomllib.loads(Path(__file__).with_name("sources.toml").read_text())
    return [Source(name, **fields) for name, fields in table.items()]
