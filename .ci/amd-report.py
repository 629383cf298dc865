"""amd-report.py SHADERS CHIP...  judges what .ci/amd observed: CHIP.log, and the compiled sources in the folder CHIP."""
import re
import sys
from collections import defaultdict
from pathlib import Path

EXTENSIONS = {"VS": ".vert", "PS": ".frag", "CS": ".comp"}
DRIVERS_OWN = "(the driver's own)"


def compilations(log):
    """Yields the file, the figures and the command of each compiled shader."""
    labels = {}  # a program's label lists its files, and only the first variant of a source has one
    command = source = None
    for line in log.open(errors="replace"):
        if line.startswith("gasket "):
            command = line.strip()
        elif line.startswith("source_blake3: "):
            source = line
        elif line.startswith("label: "):
            labels[source] = line.split()[1:]
        elif line.startswith("Shader Stats: "):
            figures = {name: int(value) for name, value in re.findall(r"([A-Z][A-Za-z ]*): (\d+)", line)}
            extension = EXTENSIONS[re.search(r"\((\w+), W\d+\)", line)[1]]
            files = [file for file in labels.get(source, []) if file.endswith(extension)]
            yield (files[0] if files else DRIVERS_OWN), figures, command
            source = None


def spills(figures):
    """Scratch counts too: it is memory that stands in for registers, whether they ran out or an array was indexed."""
    return figures["Spilled SGPRs"] + figures["Spilled VGPRs"] + figures["Scratch"] > 0


def worst(variants):
    def most(name):
        return max(figures[name] for figures in variants)

    waves = min(figures["Max Waves"] for figures in variants)
    return most("SGPRS"), most("VGPRS"), most("Spilled SGPRs") + most("Spilled VGPRs"), most("Scratch"), waves


def print_table(variants, chips):
    def row(name, groups):
        print(f"{name:<20}" + "".join("  |" + "".join(f"{cell:>8}" for cell in group) for group in groups))

    print("The worst of each shader's variants, on " + " | ".join(chips))
    row("", [("SGPRs", "VGPRs", "spilled", "scratch", "waves")] * len(chips))
    for file, by_chip in sorted(variants.items()):
        if file != DRIVERS_OWN:
            row(file, [worst(by_chip[chip]) if chip in by_chip else "-----" for chip in chips])


def without_comments(text):
    return re.sub(r"\s*//.*", "", text)


def never_compiled(shaders, sources):
    """Yields each file of which some part is in no source. Includes and a flame's variations are put together in parts."""
    compiled = "\n".join(without_comments(source.read_text()) for source in sources.iterdir())
    for file in sorted(shaders.rglob("*.*")):
        paragraphs = re.split(r"\n\n|^#include.*$", file.read_text(), flags=re.MULTILINE)
        parts = [without_comments(paragraph).strip() for paragraph in paragraphs]
        missing = [part for part in parts if part not in compiled]
        if missing:
            yield f"shaders/{file.relative_to(shaders)} was never compiled, from: {missing[0].splitlines()[0]}"


def main(shaders, *chips):
    variants = defaultdict(lambda: defaultdict(list))
    faults = []
    for chip in chips:
        for file, figures, command in compilations(Path(f"{chip}.log")):
            variants[file][chip].append(figures)
            if spills(figures):
                faults.append(f"{chip}: {file} spills {figures['Spilled SGPRs']} SGPRs and {figures['Spilled VGPRs']} VGPRs, "
                              f"with a scratch of {figures['Scratch']}, in: {command}")
        faults += [f"{chip}: {fault}" for fault in never_compiled(Path(shaders), Path(chip))]
        stages = [file.name for file in Path(shaders).rglob("*") if file.suffix in EXTENSIONS.values()]
        faults += [f"{chip}: the driver gave no figures for {file}" for file in stages if chip not in variants[file]]
    print_table(variants, chips)
    if faults:
        sys.exit("\n".join(dict.fromkeys(faults)))
    print("Every shader compiles, and none spills.")


main(*sys.argv[1:])
