"""Where the results of a run go, and writing all of them or none."""

from __future__ import annotations

import contextlib
from collections.abc import Callable, Iterator, Mapping
from dataclasses import dataclass, field
from pathlib import Path
from typing import Any

from qgis.core import QgsProcessingOutputLayerDefinition

from ....i18n import tr
from ...layers.destinations import Destination, check_destinations
from ...layers.locks import sole_writer
from ...layers.log import LayerError
from ...layers.results import Result
from ...layers.rollback import replacing
from ...layers.stored_styles import store_style
from ...layers.styles import style_on_load
from ...layers.writing import write_result
from ...network.waiting import wait_for
from ...report.page import Report, render
from .inputs import Inputs


@dataclass(frozen=True)
class Outputs:
    """Layers and the report are given as functions, so that only those asked for are computed."""

    layers: Mapping[str, Callable[[], Result]] = field(default_factory=dict)
    report: Callable[[], Report] | None = None
    values: Mapping[str, Any] = field(default_factory=dict)


class Delivery:
    """Made before the work starts, so that a bad destination is refused at once."""

    def __init__(self, inputs: Inputs) -> None:
        self._inputs = inputs
        self._layers: dict[str, Destination | None] = {}
        self._report: Path | None = None
        algorithm, context = inputs.algorithm, inputs.context
        optional = [
            d.name()
            for d in algorithm.destinationParameterDefinitions()
            if d.type() != "folderDestination"
        ]
        for name in optional:
            if not (text := self._destination_text(name)):
                continue
            if name == "REPORT":
                self._report = Path(
                    algorithm.parameterAsFileOutput(inputs.parameters, name, context)
                )
            else:
                self._layers[name] = Destination.of_layer(text, context.preferredVectorFormat())
        if optional and not self._layers and self._report is None:
            inputs.journal.warn(
                tr(
                    "No result was asked for, so nothing is written. Name any of: {names}.",
                    names=", ".join(optional),
                )
            )
        check_destinations(self._files, list(self._input_files()))

    def write(self, outputs: Outputs) -> dict[str, Any]:
        inputs, journal = self._inputs, self._inputs.journal
        journal.step(tr("Preparing the results"), until=92)
        # Drawing a large map or joining polygons cannot be interrupted.
        results = {name: wait_for(outputs.layers[name], journal) for name in self._layers}
        page, report = "", outputs.report
        if self._report and report:
            page = wait_for(lambda: render(report(), journal.notes), journal)
        journal.step(tr("Writing the results"), until=100)
        written: dict[str, Any] = {}
        loading = inputs.context.layersToLoadOnCompletion()
        try:
            with contextlib.ExitStack() as stack:
                stack.enter_context(sole_writer((d.path for d in self._files.values()), journal))
                for destination in self._files.values():
                    stack.enter_context(replacing(destination))
                for name, result in results.items():
                    journal.advance(len(written) / len(results))
                    written[name] = self._write_layer(name, result)
                if self._report is not None:
                    self._report.write_text(page, encoding="utf-8")
                    written["REPORT"] = str(self._report)
                journal.check()
                for name, result in results.items():
                    if (where := self._layers[name]) and not store_style(result, where):
                        raise OSError(tr("the style of {name} could not be saved", name=name))
        except BaseException as error:
            inputs.context.setLayersToLoadOnCompletion(loading)
            if isinstance(error, OSError):
                raise LayerError(
                    tr(
                        "The results could not be written ({error}). Check that the disk has room.",
                        error=error,
                    )
                ) from error
            raise
        journal.advance(1)
        return {**outputs.values, **written}

    @property
    def _files(self) -> dict[str, Destination]:
        files = {name: where for name, where in self._layers.items() if where is not None}
        return {**files, "REPORT": Destination(self._report)} if self._report else files

    def _destination_text(self, name: str) -> str:
        value = self._inputs.value(name)
        if isinstance(value, QgsProcessingOutputLayerDefinition):
            value = (
                value.sink.value(self._inputs.context.expressionContext())[0] or "TEMPORARY_OUTPUT"
            )
        return str(value or "")

    def _input_files(self) -> Iterator[tuple[str, Destination]]:
        for definition in self._inputs.algorithm.parameterDefinitions():
            name = definition.name()
            if definition.type() in ("source", "multilayer"):
                for source in self._inputs.sources(name):
                    if stored := source.stored_at:
                        yield name, Destination(*stored)
            elif definition.type() == "file" and (path := self._inputs.path(name)):
                yield name, Destination(path)

    def _write_layer(self, name: str, result: Result) -> str:
        inputs = self._inputs

        def open_sink(*layout: Any) -> Any:
            return inputs.algorithm.parameterAsSink(
                inputs.parameters, name, inputs.context, *layout
            )

        layer_id = write_result(
            name, result, open_sink, self._layers[name], inputs.crs, inputs.context, inputs.journal
        )
        if result.style is not None:
            style_on_load(inputs.context, layer_id, result.style, result.shape_type)
        return layer_id
