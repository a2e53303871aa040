"""Times a synthetic record, read and reduced by `slabcert.load`, against `pandas.read_csv`.

    python benchmarks/records.py [ROWS ...]

Needs pandas, and Linux for the memory figure. Each run is a fresh process, and the readers and sizes
take turns, so that a busy machine slows all alike. Run it under `taskset -c 0` to give each one core.
"""

import json
import subprocess
import sys
import tempfile
from pathlib import Path

import numpy as np
from numpy.typing import NDArray

RUNS = 31
MEASURES = ("clock, s", "processor, s", "clock with imports, s", "peak memory, MB")
INPUT = """\
slabcert: 1
synthetic: true
rulesets: [sdi-t-cd-2011]
specimens: [{id: S1, span: 3 m, loading: cyclic, record: record.csv}]
"""
READERS = {
    "pandas": "import pandas; pandas.read_csv(f'{folder}/record.csv')",
    "slabcert": "import slabcert; slab = slabcert.load(f'{folder}/input.yaml').data.records('specimens')[0];"
    "assert folder == 'small' or slab.get('cycles') == 5000",
}
# A small record goes first, to take the imports.
PROBE = """\
import json, re, time
start = time.perf_counter()
for folder in ("small", "large"):
    clock, processor = time.perf_counter(), time.process_time()
    {reader}
end, processor = time.perf_counter(), time.process_time() - processor
kilobytes = int(re.search(r"VmHWM:\\s*(\\d+)", open("/proc/self/status").read())[1])
print(json.dumps([end - clock, processor, end - start, kilobytes / 1024]))
"""


def write_record(path: Path, rows: int) -> None:
    """Six noisy channels: 5000 cycles in four hours, then an hour and a half to failure."""
    random = np.random.default_rng(0)
    with path.open("w") as file:
        file.write("Time (s),Load (kN),Deflection (mm),Slip A (mm),Slip B (mm),Stroke (mm)\n")
        for start in range(0, rows, 500_000):
            time = np.arange(start, min(rows, start + 500_000)) * 21_000 / rows
            load = np.interp(time, [0, 600, 15_000, 20_400, 21_000], [0, 20, 20, 100, 70])
            load += np.where(
                (time > 600) & (time < 15_000), 20 - 20 * np.cos((time - 600) / 2.88 * 2 * np.pi), 0
            )
            slip = np.interp(time, [0, 18_000, 21_000], [0, 0, 4])
            deflection = load / 8 + 18 * slip
            channels = np.column_stack([time, load, deflection, slip, slip / 3, 0.8 * deflection])
            channels += random.normal(0, [0, 0.03, 0.005, 0.001, 0.001, 0.005], channels.shape)
            np.savetxt(file, channels, fmt="%.4f", delimiter=",")


def measure(folder: Path, reader: str) -> list[float]:
    probe = PROBE.format(reader=READERS[reader])
    return list(json.loads(subprocess.check_output([sys.executable, "-c", probe], cwd=folder)))


def prepare(folder: Path, rows: int) -> Path:
    for size, count in (("small", 500), ("large", rows)):
        (folder / size).mkdir(parents=True)
        (folder / size / "input.yaml").write_text(INPUT)
        write_record(folder / size / "record.csv", count)
    return folder


def compare(heading: str, first: NDArray[np.float64], second: NDArray[np.float64]) -> None:
    """Each has a row for each run, and a column for each measure."""
    print(heading)
    for label, before, after in zip(MEASURES, first.T, second.T, strict=True):
        low, middle, high = np.quantile(after / before, [0, 0.5, 1])
        medians = f"{np.median(before):9.2f}{np.median(after):9.2f}"
        print(f"  {label:24}{medians}  {middle:5.2f} ({low:.2f} to {high:.2f})")


def main() -> None:
    sizes = list(map(int, sys.argv[1:] or (1_000_000, 10_000_000)))
    with tempfile.TemporaryDirectory() as name:
        folders = [prepare(Path(name, str(rows)), rows) for rows in sizes]
        runs = [[[measure(folder, reader) for reader in READERS] for folder in folders] for _ in range(RUNS)]
    theirs, ours = np.transpose(runs, (2, 1, 0, 3))
    print(f"Medians of {RUNS} runs, then the median and range of the ratio in each run")
    for n, rows in enumerate(sizes):
        compare(f"{rows} rows: pandas, slabcert", theirs[n], ours[n])
    for n, rows in list(enumerate(sizes))[1:]:
        compare(f"slabcert: {sizes[0]} rows, {rows} rows", ours[0], ours[n])


if __name__ == "__main__":
    main()
