"""Where a run's outputs go. Each is tried before solving, and a run that fails leaves the disk as it found it."""

from __future__ import annotations

import os
import re
import shutil
import uuid
from collections.abc import Callable
from contextlib import suppress
from pathlib import Path
from typing import Any

from qgis.core import (
    QgsDataSourceUri,
    QgsProcessingAlgorithm,
    QgsProcessingContext,
    QgsProcessingException,
    QgsProcessingOutputLayerDefinition,
    QgsProperty,
    QgsVectorFileWriter,
)

from ..diskmc_core.coverage_map import CoverageMap
from ..diskmc_core.messages import DiskMCError, tr
from ..diskmc_core.monitor import Monitor, Quiet
from ..diskmc_core.outputs.features import Features
from .origins import Origin
from .raster_files import specimen_raster, write_raster
from .reading import Input
from .writing import NotWritten, read_back, write_features

DATABASES = ".gpkg", ".sqlite"


class NotSaved(DiskMCError):
    """An output could not be written."""


class Destination:
    """One output parameter. `path` is None for a layer in memory or on a server; a `table` is added to its file."""

    def __init__(
        self, algorithm: QgsProcessingAlgorithm, name: str, value: Any, location: str, context: QgsProcessingContext
    ) -> None:
        self.algorithm, self.name, self.context = algorithm, name, context
        self.asked, self.path, self.table = _parsed(location)
        self.is_appended = isinstance(value, QgsProcessingOutputLayerDefinition) and value.useRemapping()
        # An expression may not give the same path twice.
        self._value = self.asked
        if isinstance(value, QgsProcessingOutputLayerDefinition):
            self._value = QgsProcessingOutputLayerDefinition(value)
            self._value.sink = QgsProperty.fromValue(self.asked)  # type: ignore[attr-defined]
        #: Every file that writing makes or replaces.
        self.files = [self.path] if self.path else []
        self._can_read_back, self._location = False, ""
        self._made: list[Path] = []
        self._backup: Path | None = None

    def try_layer(self, specimen: Features, original: Input, monitor: Monitor) -> None:
        """Write a few features beside the real place, which shows what the format can hold and what files it makes."""

        def write(trial: Path) -> None:
            try:
                location = self._write(str(trial), str(trial), specimen, original, Quiet(monitor))
                arrived = read_back(location, next(iter(specimen.columns)), all(specimen.geometries), monitor)
                if arrived is not None and arrived < len(specimen.geometries):
                    raise NotWritten(tr("it drops fields or features"))
            except NotWritten as error:
                reason = str(error).replace(str(trial), str(self.path))
                raise self._failure(reason, tr("Choose another format, such as GeoPackage.")) from None
            self._can_read_back = arrived is not None

        self.try_file(write)

    def try_raster(self) -> None:
        """Write a small raster beside the real place, to see whether the format holds its bands."""
        advice = tr("Choose another format, such as GeoTIFF.")

        def write(trial: Path) -> None:
            try:
                write_raster(str(trial), *specimen_raster())
            except NotWritten as error:
                raise self._failure(str(error).replace(str(trial), str(self.path)), advice) from None

        if self.table:
            raise self._failure(tr("a raster cannot be added as a table"), advice)
        self.try_file(write)

    def try_file(self, write: Callable[[Path], object] = Path.touch) -> None:
        """Find out whether the folder takes new files, and whether those in the way can be replaced."""
        path = self.path
        if path is None or self.is_appended:
            return
        if not path.parent.is_dir():
            raise self._failure(tr("its folder does not exist"), tr("Create the folder, or choose another."))
        if path.is_dir() and path.suffix.lower() != ".gdb":
            raise self._failure(tr("it is a folder"), tr("Give the name of a file."))
        try:
            folder = _new_folder(path.parent)
            try:
                write(folder / path.name)
                self.files = [path.with_name(made.name) for made in folder.iterdir()]
            finally:
                shutil.rmtree(folder, ignore_errors=True)
            for file in filter(Path.is_file, self.files):
                if not os.access(file, os.W_OK):
                    raise self._failure(tr("it is read-only"), tr("Choose another name."))
                if not self.table:
                    file.rename(file)  # which Windows refuses while another program has it open
        except OSError as error:
            raise self._failure(
                error.strerror or "", tr("Choose another folder, or close what has the file open.")
            ) from None
        if self.table and path.exists() and not QgsVectorFileWriter.editionCapabilities(str(path)):
            raise self._failure(tr("it cannot be opened for writing"), tr("Close any other program that has it open."))

    def write_layer(self, found: Features, original: Input, monitor: Monitor) -> str:
        """Write the output, and return its location."""
        self._make_way()
        try:
            location = self._location = self._write(self._value, self.asked, found, original, monitor)
            count = len(found.geometries)
            if self._can_read_back and count:
                arrived = read_back(location, next(iter(found.columns)), all(found.geometries), monitor) or 0
                if arrived < count:
                    raise NotWritten(tr("it holds {arrived} of {count} features", arrived=arrived, count=count))
        except NotWritten as error:
            raise self._failure(str(error)) from None
        return location

    def write_raster(self, found: CoverageMap) -> str:
        """Write an output that is a raster, and return its path."""
        self._make_way()
        path = self._location = self.algorithm.parameterAsOutputLayer({self.name: self._value}, self.name, self.context)
        try:
            write_raster(path, found.bands, found.transform, found.crs)
        except NotWritten as error:
            raise self._failure(str(error)) from None
        return str(path)

    def write_text(self, text: str) -> str:
        """Write an output that is a text file, and return its path."""
        path = Path(self.algorithm.parameterAsFileOutput({self.name: self._value}, self.name, self.context))
        self._make_way()
        try:
            path.write_text(text, encoding="utf-8")
        except OSError as error:
            raise self._failure(error.strerror or "") from None
        return str(path)

    def keep(self) -> None:
        """Let go of the files that were replaced."""
        if self._backup:
            shutil.rmtree(self._backup, ignore_errors=True)
        self._made, self._backup, self._location = [], None, ""

    def discard(self) -> None:
        """Remove the files that were made, and bring back those that they replaced. A database is left alone."""
        if self._location or self._made:
            loading = self.context.layersToLoadOnCompletion()
            for location in (self._location, *map(str, self._made)):
                loading.pop(location, None)
            self.context.setLayersToLoadOnCompletion(loading)
        for file in self._made:
            if file.is_dir():
                shutil.rmtree(file)
            file.unlink(missing_ok=True)
        if self._backup:
            for file in self._backup.iterdir():
                file.replace(self._backup.with_name(file.name))
        self.keep()

    def overwrites(self, other: Origin) -> bool:
        """Say whether writing would replace a layer that is stored there."""
        if self.is_appended or not any(_is_same(own, file) for own in self.files for file in other.files):
            return False
        return not (self.table and other.table) or self.table.lower() == other.table.lower()

    def _write(self, value: Any, asked: str, found: Features, original: Input, monitor: Monitor) -> str:
        def make_sink(*layout: Any) -> Any:
            arguments = {self.name: value}, self.name, self.context, *layout
            # QGIS makes a table in a file that an input has open, but finds it there only at the second try.
            if self.table:
                with suppress(QgsProcessingException):
                    return self.algorithm.parameterAsSink(*arguments)
            return self.algorithm.parameterAsSink(*arguments)

        return write_features(make_sink, asked, found, original, monitor)

    def _make_way(self) -> None:
        """Move aside the files that will be replaced, so that a failure can bring them back."""
        if self.path is None or self.is_appended or (self.table and self.path.exists()):
            return
        files = [*self.files, *(file.with_name(file.name + end) for file in self.files for end in ("-wal", "-shm"))]
        try:
            for file in filter(os.path.lexists, files):
                self._backup = self._backup or _new_folder(self.path.parent)
                file.rename(self._backup / file.name)
        except OSError as error:
            raise self._failure(error.strerror or "") from None
        self._made = files

    def _failure(self, reason: str, advice: str = "") -> NotSaved:
        return NotSaved(
            tr(
                'Could not write "{location}": {reason}. {advice}',
                location=self.path or self.name,
                reason=reason.strip().rstrip("."),
                advice=advice or tr("Check that the disk has room, and that no other program has it open."),
            )
        )


class Destinations(dict[str, Destination]):
    """A run's outputs, by parameter."""

    def refuse_overwriting(self, inputs: dict[str, Origin]) -> None:
        """Raise an error if an output would replace an input, or another output."""
        stored = dict(inputs)
        for name, destination in self.items():
            for other, origin in stored.items():
                if destination.overwrites(origin):
                    raise _would_replace(destination, other)
            stored[name] = Origin(destination.files, destination.table)

    def keep(self) -> None:
        """The run has succeeded."""
        for destination in self.values():
            destination.keep()

    def discard(self) -> None:
        """Undo what has not been kept, so that a failure leaves nothing that looks like a result."""
        for destination in reversed(self.values()):
            destination.discard()


def _new_folder(parent: Path) -> Path:
    """Where Windows denies access, `tempfile` takes that for a name in use, and tries two billion more."""
    folder = parent / f".diskmc-{uuid.uuid4().hex[:12]}"
    folder.mkdir()
    return folder


def _parsed(asked: str) -> tuple[str, Path | None, str | None]:
    """Return a destination as QGIS takes it, its file, and its table if it is to be added to that file."""
    path, bar, table = asked.partition("|layername=")
    if bar and not path.lower().endswith(DATABASES):
        raise DiskMCError(
            tr('"{location}" names a table, which only a GeoPackage or SQLite file can add.', location=asked)
        )
    if bar:
        return _table_uri(path, table), Path(path), table
    if asked.startswith("ogr:"):
        uri = QgsDataSourceUri(asked[4:])
        return asked, Path(uri.database() or asked[4:]), uri.table() or None
    is_device = os.path.exists(asked) and not (os.path.isfile(asked) or os.path.isdir(asked))  # noqa: PTH110, PTH112, PTH113
    is_file = not (asked == "TEMPORARY_OUTPUT" or re.match(r"\w{3,}:|/vsi", asked) or is_device)
    return asked, Path(asked) if is_file else None, None


def _table_uri(path: str, table: str) -> str:
    quoted = path.replace("\\", "/").replace("'", "\\'")
    return f"ogr:dbname='{quoted}' table=\"{table}\" (geom)"


def _is_same(one: Path, other: Path) -> bool:
    if one.exists() and other.exists():
        return one.samefile(other)
    return os.path.normcase(one.resolve()) == os.path.normcase(other.resolve())


def _would_replace(destination: Destination, other: str) -> DiskMCError:
    path = str(destination.path)
    message = tr(
        '{name} would replace {other}, which is in "{path}" too.', name=destination.name, other=other, path=path
    )
    if not path.lower().endswith(DATABASES):
        return DiskMCError(f"{message} {tr('Choose another name.')}")
    example = f"{path}|layername={'new_' * bool(destination.table)}{destination.name.lower()}"
    advice = tr(
        'Choose another file, or add a table to this one: "Save to GeoPackage" in the dialog, or "{example}".',
        example=example,
    )
    return DiskMCError(f"{message} {advice}")
