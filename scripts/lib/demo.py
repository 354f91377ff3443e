"""Plan relief for the sample district, and save the project, a map and the reports."""

import sys
from pathlib import Path

from qgis.core import (
    QgsApplication,
    QgsMapRendererSequentialJob,
    QgsMapSettings,
    QgsProcessingContext,
    QgsProcessingFeedback,
    QgsProcessingOutputLayerDefinition,
    QgsProcessingUtils,
    QgsProject,
)
from qgis.PyQt.QtCore import QSize

import relief_planner


class Console(QgsProcessingFeedback):
    def pushInfo(self, text: str) -> None:
        print(" ", text)

    def pushWarning(self, text: str) -> None:
        print("  Warning:", text)


def run(name: str, parameters: dict[str, object], project: QgsProject) -> None:
    """Run an algorithm, and add its styled layers to the project as the desktop does."""
    algorithm = QgsApplication.processingRegistry().createAlgorithmById(f"relief:{name}")
    print(algorithm.displayName())
    context, console = QgsProcessingContext(), Console()
    context.setProject(project)
    results, _ = algorithm.run(parameters, context, console, {}, False)
    written = [results[name] for name in reversed(parameters) if name in results]
    for source in filter(context.willLoadLayerOnCompletion, written):
        layer = QgsProcessingUtils.mapLayerFromString(source, context)
        details = context.layerToLoadOnCompletionDetails(source)
        layer.setName(details.name)
        if details.postProcessor():
            details.postProcessor().postProcessLayer(layer, context, console)
        project.addMapLayer(context.takeResultLayer(layer.id()), False)
        project.layerTreeRoot().insertLayer(0, layer)


def save_map(project: QgsProject, path: Path) -> None:
    settings = QgsMapSettings()
    settings.setLayers(
        [layer for layer in project.layerTreeRoot().checkedLayers() if layer.isSpatial()]
    )
    settings.setDestinationCrs(project.crs())
    settings.setOutputSize(QSize(1400, 820))
    settings.setExtent(project.viewSettings().defaultViewExtent())
    job = QgsMapRendererSequentialJob(settings)
    job.start()
    job.waitForFinished()
    job.renderedImage().save(str(path))


def main(folder: Path) -> None:
    project, data = QgsProject.instance(), folder / "district"
    run("sampledata", {"FOLDER": str(data)}, project)
    project.read(str(data / "district.qgz"))
    for title in ("Candidate sites", "Communities"):
        (layer,) = project.mapLayersByName(title)
        project.layerTreeRoot().findLayer(layer).setItemVisibilityChecked(False)
    question = {
        "DEMAND": str(data / "communities.geojson"),
        "WEIGHT_FIELD": "people",
        "SITES": str(data / "sites.geojson"),
        "EXISTING_FIELD": "existing",
        "ROADS": str(data / "roads.geojson"),
        "CLOSURES": str(data / "flood.geojson"),
        "MORE_CLOSURES": [str(data / "broken_bridges.geojson"), str(data / "mud.geojson")],
        "CLOSURE_FACTOR_FIELD": "factor",
        "AVOID": str(data / "unsafe_ground.geojson"),
    }
    run(
        "comparecounts",
        {**question, "MAX_COUNT": 9, "REPORT": str(folder / "counts.html")},
        project,
    )
    results = {
        name: QgsProcessingOutputLayerDefinition(str(folder / f"{name.lower()}.gpkg"), project)
        for name in ("CENTRES", "ASSIGNMENTS", "ROUTES")
    }
    run(
        "locatecentres",
        {**question, **results, "COUNT": 5, "REPORT": str(folder / "plan.html")},
        project,
    )
    if not project.write(str(folder / "plan.qgz")):
        sys.exit(project.error())
    save_map(project, folder / "plan.png")
    project.clear()
    print(f"\nQGIS project: {folder / 'plan.qgz'}\nMap:          {folder / 'plan.png'}")
    print(f"Report:       {folder / 'plan.html'}\nHow many?     {folder / 'counts.html'}")


if __name__ == "__main__":
    application = QgsApplication([], True)
    application.initQgis()
    sys.path.append(str(Path(application.pkgDataPath(), "python", "plugins")))
    plugin = relief_planner.classFactory(None)
    plugin.initProcessing()
    main(Path(sys.argv[1]).resolve())
    plugin.unload()
    application.exitQgis()
