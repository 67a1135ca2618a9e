"""Writes SmolLM2's published weights as the GGUF file that llama.cpp reads. Usage: to_gguf.py FOLDER OUT"""
import json
import sys
from pathlib import Path

import gguf
import numpy as np

folder = Path(sys.argv[1])
config, tokenizer, tokenizer_config = (
    json.loads((folder / f'{name}.json').read_text()) for name in ('config', 'tokenizer', 'tokenizer_config')
)
writer = gguf.GGUFWriter(sys.argv[2], 'llama')

writer.add_block_count(config['num_hidden_layers'])
writer.add_context_length(config['max_position_embeddings'])
writer.add_embedding_length(config['hidden_size'])
writer.add_feed_forward_length(config['intermediate_size'])
writer.add_head_count(config['num_attention_heads'])
writer.add_head_count_kv(config['num_key_value_heads'])
writer.add_layer_norm_rms_eps(config['rms_norm_eps'])
writer.add_rope_freq_base(config['rope_theta'])

vocabulary = tokenizer['model']['vocab']
tokens = sorted(vocabulary, key=vocabulary.get)
marks = {token['content'] for token in tokenizer['added_tokens']}
writer.add_tokenizer_model('gpt2')
writer.add_tokenizer_pre('smollm')
writer.add_token_list(tokens)
writer.add_token_types([gguf.TokenType.CONTROL if token in marks else gguf.TokenType.NORMAL for token in tokens])
writer.add_token_merges(tokenizer['model']['merges'])
writer.add_bos_token_id(config['bos_token_id'])
writer.add_eos_token_id(config['eos_token_id'])
writer.add_chat_template(tokenizer_config['chat_template'])

# A safetensors file: the header's length in 8 bytes, the header as JSON, then the tensors, here in bfloat16.
data = (folder / 'model.safetensors').read_bytes()
body = 8 + int.from_bytes(data[:8], 'little')
header = json.loads(data[8:body])
header.pop('__metadata__', None)
names = gguf.get_tensor_name_map(gguf.MODEL_ARCH.LLAMA, config['num_hidden_layers'])
head_size = config['hidden_size'] // config['num_attention_heads']
for name, entry in header.items():
    start, end = (body + offset for offset in entry['data_offsets'])
    weights = (np.frombuffer(data[start:end], np.uint16).astype(np.uint32) << 16).view(np.float32)
    if name.endswith(('q_proj.weight', 'k_proj.weight')):
        # llama.cpp rotates neighbouring rows together, where the published layout pairs a head's two halves.
        weights = weights.reshape(-1, 2, head_size // 2, config['hidden_size']).swapaxes(1, 2)
    weights = weights.reshape(entry['shape'])
    own_name = names.get_name(name, try_suffixes=('.weight',))
    if weights.ndim == 1:
        writer.add_tensor(own_name, weights)
    else:
        eight_bits = gguf.GGMLQuantizationType.Q8_0
        writer.add_tensor(own_name, gguf.quantize(weights, eight_bits), raw_dtype=eight_bits)

writer.write_header_to_file()
writer.write_kv_data_to_file()
writer.write_tensors_to_file()
writer.close()
