"""Maths and template code, which web pages and Markdown both hold in their text."""

import re

# Prices are no maths: a formula has no space just inside its dollars, or else has a sign that only maths has.
EMBEDDED = re.compile(
    r"\$\$.{1,5000}?\$\$"
    r"|\$(?![\s$])(?:[^$\\]|\\.){1,1000}?(?<!\s)\$(?!\d)"
    r"|\$ (?=[^$]{0,200}[\\^_=])[^$]{1,200} \$"
    r"|\\\(.{1,1000}?\\\)"
    r"|\\\[(?=[^\]]{0,500}[\\^_=][^\]]).{1,5000}?\\\]"
    r"|\{\{.{1,500}?\}\}|\{%.{1,500}?%\}",
    re.DOTALL,
)
