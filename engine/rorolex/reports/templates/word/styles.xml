<?xml version="1.0" encoding="UTF-8" standalone="yes"?>
{% macro style(id, name) %}<w:style w:type="paragraph" w:styleId="{{ id }}"><w:name w:val="{{ name }}"/><w:basedOn w:val="Normal"/><w:qFormat/>{{ caller() }}</w:style>{% endmacro %}
<w:styles xmlns:w="http://schemas.openxmlformats.org/wordprocessingml/2006/main">
<w:docDefaults><w:rPrDefault><w:rPr><w:rFonts w:ascii="Calibri" w:hAnsi="Calibri" w:cs="Calibri"/><w:sz w:val="20"/><w:lang w:val="en-GB"/></w:rPr></w:rPrDefault></w:docDefaults>
<w:style w:type="paragraph" w:default="1" w:styleId="Normal"><w:name w:val="Normal"/><w:qFormat/><w:pPr><w:spacing w:before="70" w:after="70"/></w:pPr></w:style>
{% call style("Title", "Title") %}<w:rPr><w:b/><w:color w:val="1F3A5F"/><w:sz w:val="34"/></w:rPr>{% endcall %}
{% for level, size in [(1, 24), (2, 21)] %}
{% call style("Heading" ~ level, "heading " ~ level) %}<w:pPr><w:keepNext/><w:spacing w:before="170" w:after="50"/><w:outlineLvl w:val="{{ level - 1 }}"/></w:pPr><w:rPr><w:b/><w:color w:val="1F3A5F"/><w:sz w:val="{{ size }}"/></w:rPr>{% endcall %}
{% endfor %}
{% call style("Lead", "Lead") %}<w:rPr><w:b/></w:rPr>{% endcall %}
{% call style("Small", "Small") %}<w:rPr><w:color w:val="4F5B6B"/><w:sz w:val="17"/></w:rPr>{% endcall %}
{% call style("Quote", "Quote") %}<w:pPr><w:pBdr><w:left w:val="single" w:sz="12" w:space="8" w:color="B9C1CC"/></w:pBdr><w:ind w:left="400"/></w:pPr><w:rPr><w:i/></w:rPr>{% endcall %}
{% call style("ListBullet", "List Bullet") %}<w:pPr><w:numPr><w:numId w:val="1"/></w:numPr><w:spacing w:before="20" w:after="20"/></w:pPr>{% endcall %}
{% call style("Cell", "Cell") %}<w:pPr><w:spacing w:before="30" w:after="30"/></w:pPr><w:rPr><w:sz w:val="19"/></w:rPr>{% endcall %}
{% call style("CellLead", "Cell Lead") %}<w:pPr><w:spacing w:before="30" w:after="30"/></w:pPr><w:rPr><w:b/><w:sz w:val="19"/></w:rPr>{% endcall %}
{% call style("CellHeading", "Cell Heading") %}<w:pPr><w:keepNext/><w:spacing w:before="30" w:after="30"/></w:pPr><w:rPr><w:b/><w:sz w:val="19"/></w:rPr>{% endcall %}
{% call style("Field", "Field") %}<w:pPr><w:spacing w:before="90" w:after="0"/></w:pPr>{% endcall %}
{% call style("FieldLabel", "Field Label") %}<w:pPr><w:spacing w:before="90" w:after="0"/></w:pPr><w:rPr><w:b/></w:rPr>{% endcall %}
{% call style("AfterTable", "After Table") %}<w:pPr><w:spacing w:before="0" w:after="0" w:line="60" w:lineRule="exact"/></w:pPr>{% endcall %}
</w:styles>
