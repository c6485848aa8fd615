"""One run in a process of its own, with something going wrong: `troubled_run.py TROUBLE ALGORITHM PARAMETERS`."""

import json
import os
import resource
import signal
import sys
from pathlib import Path

from demo import start_qgis
from qgis.core import QgsApplication, QgsProcessingAlgRunnerTask, QgsProcessingContext, QgsProcessingException

alive = start_qgis()


def run(algorithm, parameters):
    import processing

    try:
        processing.run(f"forestcarbon:{algorithm}", parameters)
    except QgsProcessingException as error:
        return str(error)
    return "done"


def with_size_limits(algorithm, parameters, detail):
    """What each run said, and whether the folder was then as before."""
    (folder, sizes), said = detail, []

    def state():
        return {path.name: path.is_dir() or path.read_bytes() for path in Path(folder).iterdir()}

    for size in sizes:
        before = state()
        resource.setrlimit(resource.RLIMIT_FSIZE, (size, resource.RLIM_INFINITY))
        outcome = run(algorithm, parameters)
        resource.setrlimit(resource.RLIMIT_FSIZE, (resource.RLIM_INFINITY, resource.RLIM_INFINITY))
        said.append([outcome, state() == before])
    return said


def killed_at(algorithm, parameters, step):
    """At the given call of those that write rows or move files."""
    from osgeo import ogr

    from forest_carbon.algorithms.layers import layers_out

    owner, name = {"rows": (layers_out, "_native"), "copy": (ogr.Layer, "CreateFeature"), "move": (os, "replace")}[
        step[0]
    ]
    calls, usual = iter(range(step[1], -1, -1)), getattr(owner, name)
    setattr(owner, name, lambda *given: usual(*given) if next(calls) else os.kill(os.getpid(), signal.SIGKILL))
    return run(algorithm, parameters)


def without_rights(algorithm, parameters, _):
    run(algorithm, dict.fromkeys(parameters, "memory:"))  # all is imported while it may still be read
    if os.geteuid() == 0:
        os.setuid(65534)
    return run(algorithm, parameters)


def on_pool_threads(algorithm, parameters, _):
    """As the toolbox runs it, twice, with pandas not yet imported and geopandas not to be had."""
    sys.modules["geopandas"], succeeded = None, []
    assert "pandas" not in sys.modules
    for _ in range(2):
        context, found = (
            QgsProcessingContext(),
            QgsApplication.processingRegistry().algorithmById(f"forestcarbon:{algorithm}"),
        )
        task = QgsProcessingAlgRunnerTask(found, parameters, context)
        assert "pandas" in sys.modules
        task.executed.connect(lambda done, _: succeeded.append(done))
        QgsApplication.taskManager().addTask(task)
        while QgsApplication.taskManager().countActiveTasks():
            QgsApplication.processEvents()
        QgsApplication.processEvents()
    return succeeded


print(json.dumps(globals()[sys.argv[1]](*json.loads(sys.argv[2]))), flush=True)
os._exit(0)
