"""What DiskMC's algorithms share: loading the core late, and turning its errors into QGIS's."""

from __future__ import annotations

from typing import TYPE_CHECKING, Any

from qgis.core import (
    QgsProcessingAlgorithm,
    QgsProcessingContext,
    QgsProcessingException,
    QgsProcessingFeedback,
    QgsProcessingOutputDefinition,
    QgsProcessingParameterDefinition,
    QgsVectorLayer,
)
from qgis.PyQt.QtGui import QIcon

from ..diskmc_core.messages import DiskMCError, tr
from ..diskmc_core.monitor import Cancelled
from . import PLUGIN_FOLDER
from .dependencies import require_packages
from .files import is_text_table, unreadable_file
from .help_pages import help_url

if TYPE_CHECKING:
    from .job import Job
    from .snapshot import Snapshot


class DiskMCAlgorithm(QgsProcessingAlgorithm):
    """Subclasses declare their parameters and implement `perform`."""

    #: What `prepareAlgorithm` took from the project, or why it could not.
    _prepared: Snapshot | str | None = None

    def perform(self, job: Job) -> dict[str, Any]:
        """Do the work and return the results."""
        raise NotImplementedError

    def createInstance(self) -> DiskMCAlgorithm:
        return type(self)()

    def icon(self) -> QIcon:
        return QIcon(self.svgIconPath())

    def svgIconPath(self) -> str:
        return str(PLUGIN_FOLDER / "icon.svg")

    def own_tags(self) -> str:
        """Return the words, between commas, by which the Toolbox should find this algorithm above the others."""
        raise NotImplementedError

    def tags(self) -> list[str]:
        shared = tr("coverage,allocation,service area,catchment,facility,location,station,tower,mast,antenna")
        is_on_terrain = self.parameterDefinition("DEM") is not None
        groups = (
            self.own_tags(),
            shared,
            *([tr("viewshed,line of sight,visibility,terrain,radio")] if is_on_terrain else []),
        )
        return [tag.strip() for group in groups for tag in group.split(",")]

    def helpUrl(self) -> str:
        return help_url(self)

    def declare(self, *definitions: QgsProcessingParameterDefinition | QgsProcessingOutputDefinition) -> None:
        """Add parameters, in the order of the dialog, and results."""
        for definition in definitions:
            name, is_result = definition.name(), isinstance(definition, QgsProcessingOutputDefinition)
            if not (self.addOutput if is_result else self.addParameter)(definition):
                raise ValueError(f"{name} is declared twice")

    def checkParameterValues(self, parameters: dict[str, Any], context: QgsProcessingContext) -> tuple[bool, str]:
        checked = dict(parameters)
        for definition in self.parameterDefinitions():
            value = parameters.get(definition.name())
            message = unreadable_file(value) if definition.type() == "source" else None
            if message and is_text_table(value):
                checked[definition.name()] = QgsVectorLayer("Point", "", "memory")
            elif message and not definition.checkValueIsAcceptable(value, context):
                return False, message
        is_valid, message = super().checkParameterValues(checked, context)
        return is_valid, message

    def prepareAlgorithm(
        self, parameters: dict[str, Any], context: QgsProcessingContext, feedback: QgsProcessingFeedback | None
    ) -> bool:
        self._prepared = self._snapshot(parameters, context)
        return True

    def processAlgorithm(
        self, parameters: dict[str, Any], context: QgsProcessingContext, feedback: QgsProcessingFeedback | None
    ) -> dict[str, Any]:
        # The snapshot holds files open, so it ends with the run.
        prepared, self._prepared = self._prepared or self._snapshot(parameters, context), None
        if isinstance(prepared, str):
            raise QgsProcessingException(prepared)
        from .job import Job

        job = Job(self, parameters, prepared, context, feedback or QgsProcessingFeedback())
        try:
            results = self.perform(job)
            job.outputs.keep()
            return results
        except Cancelled:
            message = tr("Cancelled. Nothing was written.")
        except MemoryError:
            message = tr("There is not enough memory for these layers. Close other programs, or split the job.")
        except DiskMCError as error:
            message = str(error)
        finally:
            job.monitor.relay()
            job.outputs.discard()
        # Raised outside the handlers, or QGIS would show the first error's traceback as well.
        raise QgsProcessingException(message)

    def _snapshot(self, parameters: dict[str, Any], context: QgsProcessingContext) -> Snapshot | str:
        """Return an error as text: raised in prepareAlgorithm, it would reach a script as "There were errors"."""
        try:
            require_packages()
            from .snapshot import Snapshot

            return Snapshot(self, parameters, context)
        except (DiskMCError, QgsProcessingException) as error:
            return str(error)
