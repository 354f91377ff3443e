"""The reading layer on its own."""

from qgis.core import QgsProcessingContext

from relief_planner.algorithms.layers.places import read_places
from relief_planner.algorithms.layers.source import Source
from relief_planner.algorithms.layers.table import Table
from relief_planner.algorithms.toolbox.common.journal import Journal

from .toolbox import Feedback


class Reading:
    """Reads a path or a layer, and keeps what was said about it."""

    def __init__(self, value):
        self.feedback = Feedback()
        self.journal = Journal(self.feedback)
        value = value if hasattr(value, "dataProvider") else str(value)
        self.source = Source.open(value, QgsProcessingContext(), "INPUT")

    def table(self):
        return Table.read(self.source, self.journal)

    def places(self, role="demand", **options):
        return read_places(
            self.source, self.journal, role=role, id_field=None, name_field=None, **options
        )

    @property
    def log(self):
        return "\n".join(self.feedback.infos)

    @property
    def warnings(self):
        return "\n".join(self.feedback.warnings)
