"""A tiny English pipeline, made with Stanza's own trainers and laid out as Stanza lays out its published ones."""

import json
from pathlib import Path

import pytest
from helpers import tree

SENTENCES = [
    tree(f"(ROOT (S (NP {who}/NNP) (VP {verb}/VBZ (NP the/DT {what}/NN)) ./.))")
    for who in ("Ann", "Bo")
    for verb in ("feeds", "sees")
    for what in ("owl", "seal")
]


def write_data(folder):
    from stanza.models.constituency.tree_reader import read_trees

    tagged = [
        [(each.children[0].label, each.label) for each in t.yield_preterminals()]
        for t in read_trees("\n".join(SENTENCES * 8))
    ]
    text = labels = rows = ""
    for n, words in enumerate(tagged):
        for i, (word, tag) in enumerate(words):
            space = "" if i == 3 else "\n\n" if i == 4 and n % 4 == 3 else " "
            text += word + space
            labels += "0" * (len(word) - 1) + ("2" if i == 4 else "1") + space.replace(" ", "0")
            rows += f"{i + 1}\t{word}\t_\tX\t{tag}\t_\t{i}\t{'dep' if i else 'root'}\t_\t_\n"
        rows += "\n"
    vocabulary = sorted({word.lower() for words in tagged for word, _ in words})
    files = {"text": text, "labels": labels, "words.conllu": rows, "mwt": "[]"}
    for name, content in (files | {"words": " ".join(vocabulary)}).items():
        (folder / name).write_text(content)


def train(data, models):
    import torch
    from stanza.models import constituency_parser, tagger, tokenizer
    from stanza.models.common.pretrain import Pretrain, PretrainedWordVocab

    torch.set_num_threads(1)
    vectors = models / "pretrain/tiny.pt"
    vectors.parent.mkdir(parents=True)
    words = (data / "words").read_text().split()
    vocabulary = PretrainedWordVocab(words, lower=True)
    Pretrain(vocab=vocabulary, emb=torch.eye(len(vocabulary))).save(str(vectors))

    def flags(kind, text):
        text += f" --shorthand en_test --save_dir {models / kind} --save_name tiny.pt --seed 1 --cpu"
        return text.split()

    words = data / "words.conllu"
    tokenizer.main(
        flags(
            "tokenize",
            f"--txt_file {data}/text --label_file {data}/labels --dev_txt_file {data}/text --dev_label_file {data}/labels "
            f"--dev_conll_gold {words} --conll_file {data}/out --mwt_json_file {data}/mwt --lang en --steps 150 "
            "--eval_steps 150 --hidden_dim 16 --emb_dim 16 --batch_size 8 --lr0 0.02 --max_seqlen 100 --no_use_mwt "
            "--dropout 0 --unit_dropout 0",
        )
    )
    tagger.main(
        flags(
            "pos",
            f"--wordvec_pretrain_file {vectors} --train_file {words} --eval_file {words} --output_file {data}/out "
            "--lang en --max_steps 60 --eval_interval 60 --hidden_dim 16 --deep_biaff_hidden_dim 16 --no_char "
            "--composite_deep_biaff_hidden_dim 16 --num_layers 1 --lr 0.03 --dropout 0 --word_dropout 0",
        )
    )
    options = f"--wordvec_pretrain_file {vectors} --no_retag --no_multistage --hidden_size 16 --pattn_num_layers 0"
    train_parser(constituency_parser.parse_args(flags("constituency", f"{options} --optim adamw --learning_rate 0.01")))


def train_parser(options):
    """Epoch by epoch, as Stanza's whole loop scores each with CoreNLP, in Java."""
    import torch
    from stanza.models.common.foundation_cache import FoundationCache
    from stanza.models.constituency import parser_training as training
    from stanza.models.constituency.tree_reader import read_trees

    options["retag_package"] = "default"  # As in the published models, which therefore print Penn tags.
    trees = read_trees("\n".join(SENTENCES))
    trainer, sequences, _, _ = training.build_trainer(options, trees, trees, [], FoundationCache(), None)
    targets = {each: torch.tensor([n]) for n, each in enumerate(trainer.model.transitions)}
    examples, loss = training.compose_train_data(trees, sequences), torch.nn.CrossEntropyLoss(reduction="sum")
    trainer.model.train()
    for epoch in range(40):
        training.train_model_one_epoch(epoch, trainer, targets, lambda scores: scores, loss, examples, None, options)
    Path(options["save_dir"]).mkdir(exist_ok=True)
    trainer.save(options["save_name"], save_optimizer=False)


@pytest.fixture(scope="session")
def models(tmp_path_factory):
    pytest.importorskip("stanza", reason="Stanza is absent, so `parse` is not tested; pip install '.[parse]'")
    data, folder = tmp_path_factory.mktemp("data"), tmp_path_factory.mktemp("models")
    write_data(data)
    train(data, folder / "en")
    needs = {"dependencies": [{"model": "pretrain", "package": "tiny"}]}
    english = {
        "tokenize": {"tiny": {}},
        "pretrain": {"tiny": {}},
        "pos": {"tiny": needs},
        "constituency": {"tiny": needs},
    }
    english |= {
        "lang_name": "English",
        "packages": {"default": dict.fromkeys(("tokenize", "pos", "constituency"), "tiny")},
    }
    (folder / "resources.json").write_text(json.dumps({"en": english}))
    return folder
