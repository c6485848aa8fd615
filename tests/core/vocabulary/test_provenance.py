from forest_carbon.core.vocabulary.provenance import Origin, read_origins, write_origins


def test_any_name_of_a_file_passes_through_the_plots():
    origins = [Origin("a;b|c 100%25.csv", "3+4", "f" * 64), Origin("layer", "1", "")]
    assert read_origins(";".join(write_origins(origins))) == origins
