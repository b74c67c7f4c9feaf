import pytest

from inland_ecdis.base.errors import InputError
from inland_ecdis.services import safe_xml
from tests.support.web_server import WEB_PAGE

ENTITY = '<!DOCTYPE a [<!ENTITY x "xx">]><a>&x;</a>'


@pytest.mark.parametrize("encoding", ["utf-8", "utf-16", "iso-8859-1"])
def test_namespaces_and_encodings_are_read(encoding):
    text = f'<?xml version="1.0" encoding="{encoding}"?><a xmlns="urn:x"><b c="d">Rhône &amp; Saône</b></a>'
    (child,) = safe_xml.parse(text.encode(encoding))
    assert (child.tag, child.attrib, child.text) == ("{urn:x}b", {"c": "d"}, "Rhône & Saône")
    assert safe_xml.local_name(child) == "b"


@pytest.mark.parametrize(
    ("content", "cause"),
    [
        (ENTITY.encode(), "DTD"),
        (ENTITY.encode("utf-16"), "DTD"),
        (b"<a>" * 100 + b"</a>" * 100, "nested"),
        (WEB_PAGE, "web page"),
        (b'<?xml version="1.0"?><html xmlns="http://www.w3.org/1999/xhtml"/>', "web page"),
        (b"<a><b>", "cut off"),
        (b"", "not XML"),
        (b'<?xml version="1.0" encoding="unheard-of"?><a/>', "not XML"),
    ],
)
def test_unsafe_or_broken_xml_is_refused(content, cause):
    with pytest.raises(InputError, match=cause):
        safe_xml.parse(content)
