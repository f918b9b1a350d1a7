"""A check of accessibility for one part of a page."""


def serious_findings(page, selector="html"):
    from axe_playwright_python.sync_playwright import Axe

    options = {"resultTypes": ["violations"], "preload": False}
    violations = Axe().run(page, context=selector, options=options).response["violations"]
    return [
        f"{found['id']}: {node['html'][:150]}: {node['failureSummary']}"
        for found in violations
        for node in found["nodes"][:3]
        if found["impact"] in ("serious", "critical")
    ]
