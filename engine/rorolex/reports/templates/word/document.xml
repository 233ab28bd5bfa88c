<?xml version="1.0" encoding="UTF-8" standalone="yes"?>
{# Lengths are in twentieths of a point. #}
{% set page = (16838, 11906) if document.landscape else (11906, 16838) %}
{% set margin, label_width = 1134, 1400 %}
{% set text_width = page[0] - 2 * margin %}
{% macro paragraph(text, style, on_new_page=false, language="", lead="", depth=0, keep=false, mark=none) %}
<w:p><w:pPr><w:pStyle w:val="{{ style }}"/>{% if keep %}<w:keepNext/>{% endif %}{% if on_new_page %}<w:pageBreakBefore/>{% endif %}{% if depth %}<w:ind w:left="{{ 360 * (depth + 1) }}" w:hanging="260"/>{% endif %}</w:pPr>{% if mark %}<w:bookmarkStart w:id="{{ mark }}" w:name="_Toc{{ mark }}"/><w:bookmarkEnd w:id="{{ mark }}"/>{% endif %}{% if lead %}<w:r><w:rPr><w:b/></w:rPr><w:t xml:space="preserve">{{ lead }} </w:t></w:r>{% endif %}<w:r>{% if language %}<w:rPr><w:lang w:val="{{ language }}"/></w:rPr>{% endif %}<w:t xml:space="preserve">{{ text }}</w:t></w:r></w:p>
{% endmacro %}
{% macro bar(length, colour) %}<w:r><w:rPr><w:rFonts w:ascii="Courier New" w:hAnsi="Courier New"/><w:color w:val="{{ colour }}"/><w:sz w:val="18"/><w:shd w:val="clear" w:color="auto" w:fill="{{ colour }}"/></w:rPr><w:t>{{ "█" * length }}</w:t></w:r>{% endmacro %}
{% macro table(widths, ruled) %}
<w:tbl><w:tblPr><w:tblW w:w="{{ widths | sum }}" w:type="dxa"/>
{% if ruled %}<w:tblBorders>{% for side in ["top", "left", "bottom", "right", "insideH", "insideV"] %}<w:{{ side }} w:val="single" w:sz="4" w:space="0" w:color="B9C1CC"/>{% endfor %}</w:tblBorders>{% endif %}
<w:tblLayout w:type="fixed"/><w:tblCellMar><w:left w:w="{{ 80 if ruled else 0 }}" w:type="dxa"/><w:right w:w="80" w:type="dxa"/></w:tblCellMar></w:tblPr>
<w:tblGrid>{% for width in widths %}<w:gridCol w:w="{{ width }}"/>{% endfor %}</w:tblGrid>
{{ caller() }}</w:tbl>
<w:p><w:pPr><w:pStyle w:val="AfterTable"/></w:pPr></w:p>
{% endmacro %}
<w:document xmlns:w="http://schemas.openxmlformats.org/wordprocessingml/2006/main" xmlns:r="http://schemas.openxmlformats.org/officeDocument/2006/relationships"><w:body>
{{ paragraph(document.title, "Title") }}
{% set anchors = document.blocks | map(attribute="anchor", default="") | select | list %}
{% for block in document.non_empty_blocks() %}
{% set kind = block | kind %}
{% if kind == "Heading" %}
{{ paragraph(block.text, "Heading" ~ block.level, block.on_new_page, mark=block.anchor and anchors.index(block.anchor) + 1) }}
{% elif kind == "Contents" %}
{# The page numbers are fields, which LibreOffice fills on opening and Word on printing. #}
{% for heading in block.items %}{% set mark = "_Toc" ~ (anchors.index(heading.anchor) + 1) %}
<w:p><w:pPr><w:pStyle w:val="Cell"/><w:tabs><w:tab w:val="right" w:leader="dot" w:pos="{{ text_width }}"/></w:tabs></w:pPr><w:hyperlink w:anchor="{{ mark }}"><w:r><w:t xml:space="preserve">{{ heading.text }}</w:t></w:r></w:hyperlink><w:r><w:tab/></w:r><w:fldSimple w:instr="PAGEREF {{ mark }} \h"><w:r><w:t></w:t></w:r></w:fldSimple></w:p>
{% endfor %}
{% elif kind == "Paragraph" %}
{{ paragraph(block.text, {"plain": "Normal", "lead": "Lead", "small": "Small"}[block.style], keep=loop.nextitem is defined and loop.nextitem | kind in ("Fields", "Quotation")) }}
{% elif kind == "Banner" %}
{{ paragraph(block.text ~ ": " ~ block.label | in_sentence, "Heading2") }}
{% elif kind == "Prose" %}
{{ paragraph(block.text, "Lead" if block.style == "lead" else "Normal", lead=block.lead, keep=not block.lines) }}
{% elif kind == "Points" and block.lead %}
{{ paragraph(block.text, "Normal", lead=block.lead) }}
{% elif kind == "Points" %}
{% for point in block.items %}{{ paragraph(point | point_text, "ListBullet", depth=point.depth) }}{% endfor %}
{% elif kind == "Quotation" %}
{{ paragraph(block.text, "Quote", language=block.language) }}
{% elif kind == "Bullets" %}
{% for item in block.items %}{{ paragraph(item, "ListBullet") }}{% endfor %}
{% elif kind == "Table" %}
{% set widths = [] %}{% for share in block.widths %}{% set _ = widths.append(text_width * share // 100) %}{% endfor %}
{% call table(widths, ruled=true) %}
<w:tr><w:trPr><w:cantSplit/><w:tblHeader/></w:trPr>{% for cell in block.heading %}<w:tc><w:tcPr><w:shd w:val="clear" w:color="auto" w:fill="E8ECF2"/></w:tcPr>{{ paragraph(cell, "CellHeading") }}</w:tc>{% endfor %}</w:tr>
{% for row in block.rows %}
{# Word cuts off a row that may not split and is taller than a page. #}
<w:tr>{% if row | map("cell_text") | map("length") | max < 900 %}<w:trPr><w:cantSplit/></w:trPr>{% endif %}{% for cell in row %}<w:tc>{% for line in (cell | cell_text).splitlines() or [""] %}{{ paragraph(line, "CellLead" if line in block.bold else "Cell") }}{% endfor %}</w:tc>{% endfor %}</w:tr>
{% endfor %}
{% endcall %}
{% elif kind == "Bars" %}
{% call table([text_width * 19 // 100] + [text_width * 16 // 100] * 3 + [text_width * 33 // 100], ruled=true) %}
<w:tr><w:trPr><w:tblHeader/></w:trPr><w:tc>{{ paragraph(block.heading, "CellHeading", keep=true) }}</w:tc>{% for label in block.legend %}<w:tc><w:p><w:pPr><w:pStyle w:val="CellHeading"/></w:pPr>{{ bar(1, block.COLOURS[loop.index0]) }}<w:r><w:t xml:space="preserve"> {{ label }}</w:t></w:r></w:p></w:tc>{% endfor %}<w:tc>{{ paragraph("", "Cell") }}</w:tc></w:tr>
{% for label, counts in block.rows %}
<w:tr><w:tc>{{ paragraph(label, "Cell", keep=not loop.last) }}</w:tc>{% for count in counts %}<w:tc>{{ paragraph(count, "Cell") }}</w:tc>{% endfor %}<w:tc><w:p><w:pPr><w:pStyle w:val="Cell"/></w:pPr>{% for length in block.lengths(counts) %}{{ bar(length, block.COLOURS[loop.index0]) }}{% endfor %}</w:p></w:tc></w:tr>
{% endfor %}
{% endcall %}
{% elif kind == "Fields" %}
{% set pairs = block.rows | map("length") | max %}
{% call table([label_width, text_width // pairs - label_width] * pairs, ruled=false) %}
{% for row in block.rows %}
{% set row_loop = loop %}
<w:tr><w:trPr><w:cantSplit/></w:trPr>
{% for label, value in row %}
<w:tc>{% if loop.first %}{{ paragraph(label, "FieldLabel", keep=not row_loop.last) }}{% else %}{{ paragraph("  " ~ label, "FieldLabel") }}{% endif %}</w:tc>
<w:tc><w:tcPr>{% if loop.last %}<w:gridSpan w:val="{{ 2 * (pairs - loop.index) + 1 }}"/>{% endif %}{% if not value %}<w:tcBorders><w:bottom w:val="single" w:sz="4" w:space="0" w:color="4F5B6B"/></w:tcBorders>{% endif %}</w:tcPr>{{ paragraph(value, "Field") }}</w:tc>
{% endfor %}
</w:tr>
{% endfor %}
{% endcall %}
{% endif %}
{% endfor %}
<w:sectPr><w:footerReference w:type="default" r:id="footer"/><w:pgSz w:w="{{ page[0] }}" w:h="{{ page[1] }}"{% if document.landscape %} w:orient="landscape"{% endif %}/><w:pgMar w:top="1020" w:right="{{ margin }}" w:bottom="1020" w:left="{{ margin }}" w:header="500" w:footer="450" w:gutter="0"/></w:sectPr>
</w:body></w:document>
