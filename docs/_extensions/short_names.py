"""Link a public name in a docstring, even from another module's part of the API."""

from typing import Any


def _resolve(app: Any, env: Any, node: Any, text: Any) -> Any:
    if node["refdomain"] != "py":
        return None
    for module in ("reencode_sym", "reencode_sym.all"):
        target = f"{module}.{node['reftarget']}"
        link = env.domains["py"].resolve_xref(
            env, node["refdoc"], app.builder, node["reftype"], target, node, text
        )
        if link is not None:
            return link
    return None


def setup(app: Any) -> dict[str, bool]:
    app.connect("missing-reference", _resolve)
    return {"parallel_read_safe": True}
