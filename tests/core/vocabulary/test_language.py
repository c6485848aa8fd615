import re
from string import Formatter
from xml.etree import ElementTree

import collect_strings

from forest_carbon.core.vocabulary.language import figure, speaking, tr, translations
from forest_carbon.core.vocabulary.resources import RESOURCES


def blanks(sentence):
    return sorted((name, spec) for _, name, spec, _ in Formatter().parse(sentence) if name)


def test_every_sentence_is_translated_and_none_is_left_over():
    assert set(collect_strings.sentences()) == set(translations("vi")), "Run `make translations`, and translate."


def test_the_file_is_read_as_an_xml_parser_reads_it():
    messages = ElementTree.parse(RESOURCES / "i18n" / "vi.ts").iter("message")
    assert {found.findtext("source"): found.findtext("translation") for found in messages} == translations("vi")


def test_a_translation_keeps_the_blanks_the_lines_and_the_names_of_parameters():
    for english, vietnamese in translations("vi").items():
        assert blanks(english) == blanks(vietnamese), english
        assert english.count("\n") == vietnamese.count("\n"), english
        assert set(re.findall(r"\b[A-Z][A-Z_]{2,}\b", english)) <= set(re.findall(r"\w+", vietnamese)), english


def test_vietnamese_has_the_foresters_terms_and_its_own_decimal_mark():
    with speaking("vi"):
        assert [tr("Above-ground biomass"), tr("Plots"), tr("Eco-region")] == [
            "Sinh khối trên mặt đất",
            "Ô tiêu chuẩn",
            "Vùng sinh thái",
        ]
        assert figure(12345.6, 1) == "12.345,6"
        assert tr("{table}, line {line}", table="1.5", line=1200) == "1.5, dòng 1200"
    assert figure(12345.6, 1) == "12,345.6"
