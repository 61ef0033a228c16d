"""A damaged kernel cache is rebuilt without a word, and once."""

import os
import subprocess
import sys

KERNEL = """
@kernel
def {name}(x):
    return x + 1
print({name}(1))
"""


def without_machine_code(data):
    """Zero a block that leaves the file a valid pickle, so that only running it would show the damage."""
    start = max(data.find(b"\x7fELF"), data.find(b"\xcf\xfa\xed\xfe")) + 64
    assert start >= 64
    return data[:start] + bytes(512) + data[start + 512 :]


DAMAGES = {
    "empty_index": ("nbi", lambda data: b""),
    "empty_data": ("nbc", lambda data: b""),
    "truncated_index": ("nbi", lambda data: data[: len(data) // 2]),
    "truncated_data": ("nbc", lambda data: data[: len(data) // 2]),
    "zeroed_index": ("nbi", lambda data: data[:100] + bytes(200) + data[300:]),
    "zeroed_data": ("nbc", lambda data: bytes(len(data))),
    "zeroed_code": ("nbc", without_machine_code),
}


def test_each_kind_of_damage_is_repaired(tmp_path):
    """Each kind strikes a kernel of its own, so that three processes serve them all."""
    script = tmp_path / "kernels.py"
    kernels = "".join(KERNEL.format(name=name) for name in [*DAMAGES, "spared"])
    script.write_text(f"from reanova.procedures.compiler.compiled import kernel\n{kernels}")

    def compiled_by_a_new_process():
        variables = {"NUMBA_CACHE_DIR": str(tmp_path / "cache"), "NUMBA_DEBUG_CACHE": "1"}
        result = subprocess.run([sys.executable, script], env=os.environ | variables, capture_output=True, text=True)
        assert (result.returncode, result.stderr) == (0, "")
        lines = result.stdout.splitlines()
        assert lines.count("2") == len(DAMAGES) + 1
        saved, loaded = (
            {name for name in [*DAMAGES, "spared"] for line in lines if f"data {verb}" in line and f".{name}_" in line}
            for verb in ("saved", "loaded")
        )
        assert saved ^ loaded == {*DAMAGES, "spared"}
        return saved

    assert compiled_by_a_new_process() == {*DAMAGES, "spared"}
    for name, (suffix, damage) in DAMAGES.items():
        (path,) = tmp_path.glob(f"cache/**/*.{name}_*.{suffix}")
        path.write_bytes(damage(path.read_bytes()))
    assert compiled_by_a_new_process() == set(DAMAGES)
    assert compiled_by_a_new_process() == set()
