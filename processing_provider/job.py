"""One run of an algorithm: its parameter values, its log, and the files it has made."""

from __future__ import annotations

from collections.abc import Callable, Sequence
from dataclasses import fields
from pathlib import Path
from typing import Any, TypeVar

from qgis.core import (
    QgsProcessingAlgorithm,
    QgsProcessingContext,
    QgsProcessingFeedback,
    QgsProcessingOutputLayerDefinition,
    QgsProcessingParameterBoolean,
    QgsProcessingParameterEnum,
    QgsProcessingParameterField,
    QgsProperty,
)

from ..diskmc_core.inputs.options import Options
from ..diskmc_core.messages import InputError
from ..diskmc_core.outputs.features import Features
from ..diskmc_core.threads import on_fresh_thread
from . import styles
from .feedback import FeedbackMonitor
from .files import unreadable_file
from .reading import Input, crs_definition, is_null, read_input
from .writing import Destination, cannot_write

Answer = TypeVar("Answer")


class Job:
    """Reads parameters and layers, and writes outputs, on the thread that Processing chose."""

    def __init__(
        self,
        algorithm: QgsProcessingAlgorithm,
        parameters: dict[str, Any],
        context: QgsProcessingContext,
        feedback: QgsProcessingFeedback,
    ) -> None:
        self.algorithm, self.parameters, self.context = algorithm, parameters, context
        self.monitor = FeedbackMonitor(feedback)
        self._destinations: list[Destination] = []
        self._text_files: list[Path] = []

    def compute(self, function: Callable[..., Answer], *arguments: object) -> Answer:
        """Call the core. All use of pyproj must go through here, to be off Qt's pool threads."""
        return on_fresh_thread(lambda: function(*arguments), self.monitor.relay)

    def wants(self, name: str) -> bool:
        """Say whether an optional parameter has a value."""
        value: Any = self.parameters.get(name)
        # Batch mode gives a skipped output as a definition with an empty sink.
        if isinstance(value, QgsProcessingOutputLayerDefinition):
            value = value.sink
        if isinstance(value, QgsProperty):
            value = value.value(self.context.expressionContext())[0]
        return not is_null(value) and not (isinstance(value, str) and not value)

    def text(self, name: str) -> str:
        """Return a parameter as text."""
        return str(self.algorithm.parameterAsString(self.parameters, name, self.context))

    def options(self) -> Options:
        """Return the options that this algorithm has parameters for."""
        names = [option.name.upper() for option in fields(Options)]
        given = [name for name in names if self.algorithm.parameterDefinition(name) and self.wants(name)]
        return Options(**{name.lower(): self._value(name) for name in given})

    def read(
        self,
        name: str,
        needed: Sequence[str],
        most: int,
        keep_attributes: bool = False,
        optional_fields: Sequence[str] = (),
    ) -> Input:
        """Read an input layer with the `needed` fields, or all of them to pass on to an output."""
        source = self.algorithm.parameterAsSource(self.parameters, name, self.context)
        if source is None:
            raise InputError(
                unreadable_file(self.parameters.get(name)) or self.algorithm.invalidSourceError(self.parameters, name)
            )
        present = [field for field in optional_fields if source.fields().lookupField(field) >= 0]
        return read_input(source, name, [*needed, *present], most, keep_attributes, self.monitor)

    def write(self, name: str, found: Features, original: Input, style: styles.Style) -> str:
        """Write an output layer, to be styled if QGIS loads it, and return where it is."""
        destination = Destination(self.algorithm, self.parameters, name, self.context)
        self._destinations.append(destination)
        location = destination.write(found, original, self.monitor)
        styles.apply_when_loaded(self.context, location, style)
        return location

    def write_text(self, name: str, text: str) -> str:
        """Write an output file, and return its path."""
        path = Path(self.algorithm.parameterAsFileOutput(self.parameters, name, self.context))
        try:
            with path.open("w", encoding="utf-8") as file:
                self._text_files.append(path)
                file.write(text)
        except OSError as error:
            raise cannot_write(str(path), error.strerror or "") from None
        return str(path)

    def discard_outputs(self) -> None:
        """Remove what this run wrote, so that a failure leaves nothing that looks like a result."""
        for destination in self._destinations:
            destination.discard()
        for path in self._text_files:
            if path.is_file():
                path.unlink()

    def _value(self, name: str) -> Any:
        algorithm, arguments = self.algorithm, (self.parameters, name, self.context)
        definition = algorithm.parameterDefinition(name)
        if isinstance(definition, QgsProcessingParameterField):
            return self.text(name) or None
        if isinstance(definition, QgsProcessingParameterEnum):
            return algorithm.parameterAsEnum(*arguments)
        if isinstance(definition, QgsProcessingParameterBoolean):
            return algorithm.parameterAsBoolean(*arguments)
        if name == "METRIC_CRS":
            is_text = isinstance(self.parameters[name], str)
            return crs_definition(algorithm.parameterAsCrs(*arguments)) or (self.parameters[name] if is_text else None)
        # Read as a double even if whole: parameterAsInt would round a k of 1.5 without a word.
        value = algorithm.parameterAsDouble(*arguments)
        return int(value) if value.is_integer() and abs(value) < 2**53 else value
