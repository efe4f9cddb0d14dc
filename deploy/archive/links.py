"""python3 links.py FOLDER: fails if a relative link in its Markdown leads to nothing inside it."""

import re
import sys
from collections import Counter
from pathlib import Path
from urllib.parse import unquote, urlsplit

FENCED = re.compile(r"^ *(`{3,}|~{3,}).*?^ *\1 *$", re.MULTILINE | re.DOTALL)
CODE = re.compile(r"(`+).+?\1", re.DOTALL)
HEADING = re.compile(r"^#{1,6} +(.*?)[ #]*$", re.MULTILINE)
# In a line, in the definition of a reference, or in HTML.
LINK = re.compile(
    r"""\]\(\s*(<[^>]*>|[^)\s]+)|^ *\[[^^\]]+\]: +(\S+)|\b(?:href|src)="([^"]+)""",
    re.MULTILINE,
)


def prose(page: Path) -> str:
    return FENCED.sub("", page.read_text(encoding="utf-8"))


def anchors(page: Path) -> set[str]:
    """The names that GitHub gives to the headings, and those that the page gives in HTML."""
    text = prose(page)
    names = set(re.findall(r'<a (?:id|name)="([^"]+)"', text))
    uses: Counter[str] = Counter()
    for heading in HEADING.findall(text):
        name = re.sub(r"\]\([^)]*\)|[^\w -]", "", heading.lower()).replace(" ", "-")
        names.add(f"{name}-{uses[name]}" if uses[name] else name)
        uses[name] += 1
    return names


def fault(root: Path, page: Path, link: str) -> str | None:
    url = urlsplit(link)
    if url.scheme or url.netloc:
        return None
    target = (page.parent / unquote(url.path)).resolve() if url.path else page
    if not target.is_relative_to(root) or not target.exists():
        return "names no file in the folder"
    if target.is_dir():
        target /= "README.md"
    if not url.fragment or target.suffix != ".md":
        return None
    found = target.exists() and unquote(url.fragment) in anchors(target)
    return None if found else "names no heading"


def main(root: Path) -> int:
    faults = [
        f"{page.relative_to(root)}: {link} {why}"
        for page in sorted(root.rglob("*.md"))
        for forms in LINK.findall(CODE.sub("", prose(page)))
        if (why := fault(root, page, link := "".join(forms).strip("<>")))
    ]
    for line in faults:
        print(line)
    return 1 if faults else 0


if __name__ == "__main__":
    sys.exit(main(Path(sys.argv[1]).resolve(strict=True)))
