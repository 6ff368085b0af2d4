"""A small integer network that judges a whole note.

The first layer looks at one hop. Its units are averaged over the note so far, and two more layers turn those means
into a score for each family.
"""

from dataclasses import dataclass, field

import numpy as np
from myhdl import ResetSignal, Signal, SignalType, always, always_comb, always_seq, block, enum, intbv

from musicbox_hdl.blocks.ram import ram, rom
from musicbox_hdl.blocks.signals import Instances, Ints, flag, signed, unsigned, wrapping
from musicbox_hdl.blocks.stream import Handshake, Stream
from musicbox_hdl.timbre.follower import LISTENING_HOPS
from musicbox_hdl.timbre.weights import FAMILIES, MOST_INPUTS, MOST_UNITS, WEIGHT_BITS, Weights

# A unit's value is (inputs . weights + BIAS_INPUT * bias) >> SHIFT, kept within 0 and LARGEST_VALUE.
VALUE_BITS, SHIFT, BIAS_INPUT = 10, 8, 512
LARGEST_VALUE = (1 << VALUE_BITS) - 1
SCORE_SCALE = 64  # steps of score that make a family e times as likely

_AGE_BITS, _RECIPROCAL_BITS = (LISTENING_HOPS - 1).bit_length(), 14
_RECIPROCALS = (1 << _RECIPROCAL_BITS) // np.arange(1, LISTENING_HOPS + 1)
_SUM_BITS = 26  # 64 inputs of 1023, times 255, and the bias

# The share of answers that were right on unheard sources, against the winner's lead, is near this logistic curve.
_LEAD_BITS, _LEAD_SHIFT = 6, 3
_LEADS = (np.arange(1 << _LEAD_BITS) << _LEAD_SHIFT) / SCORE_SCALE
_CONFIDENCES = np.round(100 / (1 + np.exp(0.3 - 1.25 * _LEADS))).astype(np.int64)


def _layer(inputs: Ints, weights: Ints) -> Ints:
    sums = (inputs.astype(float) @ weights[:, :-1].T.astype(float)).astype(np.int64)  # exact: far below 2**53
    return np.clip(sums + BIAS_INPUT * weights[:, -1] >> SHIFT, 0, LARGEST_VALUE)


class NetworkModel:
    def __init__(self, weights: Weights) -> None:
        self._layers = weights.layers
        self._totals = np.zeros(len(self._layers[0]), np.int64)

    def process(self, features: Ints, ages: Ints) -> tuple[Ints, Ints]:
        """For each row of features, the family's code from 1, and the confidence in percent."""
        totals = _layer(features, self._layers[0])
        for total, age in zip(totals, ages.tolist(), strict=True):
            if age:
                total += self._totals
            self._totals = total
        means = totals * _RECIPROCALS[ages, None] >> _RECIPROCAL_BITS
        scores = _layer(_layer(means, self._layers[1]), self._layers[2])
        leads = np.diff(np.sort(scores)[:, -2:])[:, 0] >> _LEAD_SHIFT
        return scores.argmax(axis=1) + 1, _CONFIDENCES[np.minimum(leads, len(_CONFIDENCES) - 1)]


@dataclass(eq=False)
class VerdictStream(Handshake):
    family: SignalType = field(default_factory=lambda: unsigned(len(FAMILIES).bit_length()))
    confidence: SignalType = field(default_factory=lambda: unsigned(7))


@block
def _unit(
    clk: SignalType,
    clear: SignalType,
    term: SignalType,
    bias: SignalType,
    given: SignalType,
    weight: SignalType,
    value: SignalType,
) -> Instances:
    """Add `given` times `weight`, which come a clock after `term` or `bias`. `value` is ready 4 clocks after them."""
    term_read, bias_read = flag(), flag()
    left, right = signed(len(given)), signed(WEIGHT_BITS)
    product, total = signed(len(given) + WEIGHT_BITS), signed(_SUM_BITS)
    ceiling = VALUE_BITS + SHIFT

    @always(clk.posedge)
    def multiply_and_add() -> None:
        term_read.next = term
        bias_read.next = bias
        if bias_read:
            left.next = BIAS_INPUT
        elif term_read:
            left.next = given
        else:
            left.next = 0
        right.next = weight
        product.next = left * right
        if clear:
            total.next = 0
        else:
            total.next = total + product
        if total[_SUM_BITS - 1]:
            value.next = 0
        elif total[_SUM_BITS - 1 : ceiling] != 0:
            value.next = LARGEST_VALUE
        else:
            value.next = total[ceiling:SHIFT]

    return multiply_and_add


@block
def _note_mean(
    clk: SignalType, store: SignalType, unit: SignalType, age: SignalType, value: SignalType, mean: SignalType
) -> Instances:
    """`mean` follows `value` by 2 clocks, with the unit's earlier values in this note. `store` adds it to them."""
    earlier, total = unsigned(VALUE_BITS + _AGE_BITS), wrapping(VALUE_BITS + _AGE_BITS)
    short_age, reciprocal = unsigned(_AGE_BITS), unsigned(_RECIPROCAL_BITS + 1)
    product = unsigned(len(total) + len(reciprocal))
    totals = ram(clk, store, unit, total, unit, earlier)
    reciprocals = rom(clk, short_age, reciprocal, _RECIPROCALS)

    @always_comb
    def connect() -> None:
        short_age.next = age[_AGE_BITS:]
        mean.next = product[VALUE_BITS + _RECIPROCAL_BITS : _RECIPROCAL_BITS]

    @always(clk.posedge)
    def average() -> None:
        if age == 0:
            total.next = value
        else:
            total.next = earlier + value
        product.next = total * reciprocal

    return totals, reciprocals, connect, average


@block
def _winner(
    clk: SignalType, take: SignalType, unit: SignalType, score: SignalType, verdict: VerdictStream
) -> Instances:
    """Take the families' scores in order; the first wins a tie. The verdict is ready 3 clocks after the last."""
    best, second = unsigned(VALUE_BITS), unsigned(VALUE_BITS)
    lead = unsigned(_LEAD_BITS)
    longest_lead, ceiling = len(_CONFIDENCES) - 1, _LEAD_BITS + _LEAD_SHIFT
    confidences = rom(clk, lead, verdict.confidence, _CONFIDENCES)

    @always(clk.posedge)
    def rank() -> None:
        winner_lead = intbv(0)[VALUE_BITS:]
        if take:
            if unit == 0:
                best.next = score
                second.next = 0
                verdict.family.next = 1
            elif score > best:
                best.next = score
                second.next = best
                verdict.family.next = unit[3:] + 1
            elif score > second:
                second.next = score
        winner_lead[:] = best - second
        if winner_lead[VALUE_BITS:ceiling] != 0:
            lead.next = longest_lead
        else:
            lead.next = winner_lead[ceiling:_LEAD_SHIFT]

    return confidences, rank


@block
def network(
    clk: SignalType, rst: ResetSignal, sink: Stream, age: SignalType, verdict: VerdictStream, weights: Weights
) -> Instances:
    """Take a hop's features, and give a verdict on the note so far. `age`, below 64, must hold until then.

    Latency: a clock for each weight and 8 for each unit, about 8,800 in all. Cost: two multipliers.
    """
    contents = np.concatenate([layer.ravel() for layer in weights.layers])
    # One RAM holds the inputs of all three layers, at these addresses.
    means_at, hidden_at = MOST_INPUTS, MOST_INPUTS + MOST_UNITS
    first_units, second_units, _ = (len(layer) for layer in weights.layers)
    last_feature, last_mean, last_hidden = weights.inputs - 1, means_at + first_units - 1, hidden_at + second_units - 1
    last_first, last_second, last_family = first_units - 1, second_units - 1, len(FAMILIES) - 1

    states = enum("S_LOAD", "S_BEGIN", "S_TERMS", "S_BIAS", "S_SETTLE", "S_RANK", "S_OFFER")
    state = Signal(states.S_LOAD)
    layer, unit, wait_clocks = unsigned(2), unsigned((MOST_UNITS - 1).bit_length()), wrapping(3)
    weight_address, weight = wrapping(len(contents).bit_length()), signed(WEIGHT_BITS)
    read_address, write_address, last_address = (wrapping(len(unit) + 2) for _ in range(3))
    given, written = signed(VALUE_BITS + 1), signed(VALUE_BITS + 1)
    value, mean = unsigned(VALUE_BITS), unsigned(VALUE_BITS)
    write, clear, term, bias, settled, store, take = (flag() for _ in range(7))

    weight_table = rom(clk, weight_address, weight, contents)
    values = ram(clk, write, write_address, written, read_address, given)
    arithmetic = _unit(clk, clear, term, bias, given, weight, value)
    pooling = _note_mean(clk, store, unit, age, value, mean)
    ranking = _winner(clk, take, unit, value, verdict)

    @always_comb
    def decode() -> None:
        sink.ready.next = state == states.S_LOAD
        verdict.valid.next = state == states.S_OFFER
        clear.next = state == states.S_BEGIN or state == states.S_LOAD
        term.next = state == states.S_TERMS
        bias.next = state == states.S_BIAS
        store.next = settled and layer == 0
        take.next = settled and layer == 2

    @always(clk.posedge)
    def write_value() -> None:
        write.next = (sink.valid and sink.ready) or (settled and layer != 2)
        if state == states.S_LOAD:
            write_address.next = read_address
            written.next = sink.data
        elif layer == 0:
            write_address.next = means_at + unit
            written.next = mean
        else:
            write_address.next = hidden_at + unit
            written.next = value

    @always_seq(clk.posedge, reset=rst)
    def walk() -> None:
        settled.next = state == states.S_SETTLE and wait_clocks == 5
        if state == states.S_SETTLE or state == states.S_RANK:
            wait_clocks.next = wait_clocks + 1
        if state == states.S_LOAD:
            if sink.valid:
                read_address.next = read_address + 1
                if read_address == last_feature:
                    state.next = states.S_BEGIN
        elif state == states.S_BEGIN:
            state.next = states.S_TERMS
            if layer == 0:
                read_address.next = 0
                last_address.next = last_feature
            elif layer == 1:
                read_address.next = means_at
                last_address.next = last_mean
            else:
                read_address.next = hidden_at
                last_address.next = last_hidden
        elif state == states.S_TERMS:
            read_address.next = read_address + 1
            weight_address.next = weight_address + 1
            if read_address == last_address:
                state.next = states.S_BIAS
        elif state == states.S_BIAS:
            weight_address.next = weight_address + 1
            wait_clocks.next = 0
            state.next = states.S_SETTLE
        elif state == states.S_SETTLE:
            if settled:
                state.next = states.S_BEGIN
                unit.next = 0
                if layer == 2 and unit == last_family:
                    state.next = states.S_RANK
                    wait_clocks.next = 0
                elif (layer == 0 and unit == last_first) or (layer == 1 and unit == last_second):
                    layer.next = layer + 1
                else:
                    unit.next = unit + 1
        elif state == states.S_RANK:
            if wait_clocks == 2:
                state.next = states.S_OFFER
        elif verdict.ready:
            state.next = states.S_LOAD
            layer.next = 0
            read_address.next = 0
            weight_address.next = 0

    return weight_table, values, arithmetic, pooling, ranking, decode, write_value, walk
