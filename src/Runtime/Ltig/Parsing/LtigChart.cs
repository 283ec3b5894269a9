using GrammarGen.Parsing;

namespace GrammarGen.Ltig;

/// <summary>
/// The CKY parser of Schabes and Waters (1993), in log space, with sister adjunction and a beam. A tree is recognised
/// from its anchor outwards. An auxiliary tree's foot is at its edge and covers nothing, so an item is one span.
/// </summary>
internal sealed class LtigChart
{
    private const long MaxBytesKept = 24 << 20;

    private readonly LtigTables _tables;
    private readonly Cells _cells = new();
    private readonly Buffer<Item> _items;
    private Surroundings _around = null!;
    private Beam _beam;
    private bool _keepsSteps;

    // The cell that is being filled: its span, its first item, and the merit that a new item needs.
    private int _from, _to, _firstItem;
    private double _width, _threshold;

    public LtigChart(LtigTables tables)
    {
        _tables = tables;
        _items = Forest.Items;
        States = new States(tables);
        Supertagger = new Supertagger(tables);
        Budget = new Budget(() => Forest.Bytes + _cells.Bytes + States.Bytes, () => _items.Count);
    }

    public Budget Budget { get; }

    public LtigForest Forest { get; } = new();

    public Supertagger Supertagger { get; }

    public States States { get; private set; }

    /// <summary>Gives back what a large sentence, or many sentences, have taken.</summary>
    public void Release()
    {
        Forest.Clear();
        States = States.Bytes > MaxBytesKept ? new States(_tables) : States;
    }

    /// <param name="words">The words.</param>
    /// <param name="length">The number of the last vertex.</param>
    /// <param name="beam">What to prune.</param>
    /// <param name="keepsSteps">Whether more than the best derivation will be asked for.</param>
    public void Parse(IReadOnlyList<LatticeWord> words, int length, Beam beam, bool keepsSteps)
    {
        _around = new Surroundings(words, length);
        (_beam, _keepsSteps) = (beam, keepsSteps);
        Forest.Clear();
        _cells.Begin(length);

        // The words in the order of the cells: by their ends, and then the shortest first.
        int[] order = [.. Enumerable.Range(0, words.Count).OrderBy(i => (words[i].To * (length + 1)) - words[i].From)];
        var next = 0;
        for (_to = 1; _to <= length; _to++)
        {
            for (_from = _to - 1; _from >= 0; _from--)
            {
                var firstTag = Forest.Supertags.Count;
                for (; next < order.Length && words[order[next]].From == _from && words[order[next]].To == _to; next++)
                {
                    Supertagger.Select(Forest.Supertags, words, order[next], _around, beam);
                }

                FillCell(firstTag, isWhole: _to - _from == length);
            }
        }

        Budget.Statistics.Edges += _items.Count;
    }

    private void FillCell(int firstTag, bool isWhole)
    {
        _firstItem = _items.Count;
        _threshold = double.NegativeInfinity;

        // Over the whole sentence only complete trees are of use, and the best item may be none.
        _width = _beam.Width * (isWhole ? 2 : 1);
        for (var number = firstTag; number < Forest.Supertags.Count; number++)
        {
            var tag = Forest.Supertags[number];
            if (tag.Inside + tag.Prior >= _threshold)
            {
                Add(States.First(tag.Tree), tag.Inside, tag.Prior, new Step(~number, -1, 0, tag.Inside), isNew: true);
            }
        }

        for (var split = _from + 1; split < _to; split++)
        {
            var (inner, outer) = (_around.Endings[split], _around.Endings[_to]);
            Combine(_cells[_from, split, Shelf.WantsRightArgument], _cells[split, _to, Shelf.Initial], inner);
            Combine(_cells[split, _to, Shelf.WantsLeftArgument], _cells[_from, split, Shelf.Initial], outer);
            Combine(_cells[_from, split, Shelf.Open], _cells[split, _to, Shelf.RightModifier], inner);
            Combine(_cells[split, _to, Shelf.Open], _cells[_from, split, Shelf.LeftModifier], outer);
        }

        for (var item = _firstItem; item < _items.Count; item++)
        {
            if (!_items[item].HasStopped && _items[item].Inside + _items[item].Prior >= _threshold)
            {
                Stop(item);
            }
        }

        for (var item = _firstItem; item < _items.Count; item++)
        {
            if (_items[item].Inside + _items[item].Prior >= _threshold)
            {
                Shelve(item, isWhole);
            }
        }

        _cells.Finish(_from, _to);
    }

    private void Combine(ReadOnlySpan<Entry> hosts, ReadOnlySpan<Entry> trees, Ending ending)
    {
        var slack = _beam.PairSlack;
        foreach (ref readonly var host in hosts)
        {
            if (trees.IsEmpty || host.Merit + trees[0].Merit + slack < _threshold)
            {
                break;
            }

            Budget.Spend();
            if (!HasRoom(host.Key))
            {
                continue;
            }

            foreach (ref readonly var tree in trees)
            {
                if (host.Merit + tree.Merit + slack < _threshold)
                {
                    break;
                }

                if ((host.Links & tree.Links) != 0)
                {
                    Attach(host, tree, ending);
                }
            }
        }
    }

    private void Attach(in Entry host, in Entry tree, Ending ending)
    {
        var role = States.RoleAt(tree.Key);
        var prior = _items[host.Item].Prior;
        var inside = _items[host.Item].Inside + _items[tree.Item].Inside;
        var score = role.Link == 0 ? 0 : States.LinkScore(host.Key, ending, role.Link);

        // Most pairs end here, before the costly part: the link is too unlikely for what its tree usually scores.
        if (inside + prior + score + Math.Min(0, role.Usual + _beam.SiteSlack) > _threshold)
        {
            score += States.TreeScore(host.Key, tree.Key);
            if (inside + prior + score > _threshold)
            {
                var step = new Step(host.Item, tree.Item, role.Link, score);
                Add(States.After(host.Key, role.Link), inside + score, prior, step, isNew: true);
            }
        }
    }

    /// <summary>Whether there will be words left for the substitution nodes that come after a state's site.</summary>
    private bool HasRoom(int state)
    {
        ref readonly var next = ref _tables.Moves[States[state].Move + 1];
        return next.NeedsLeft <= _from && next.NeedsRight <= _around.Length - _to;
    }

    /// <summary>Takes an item past its site with NONE or STOP; again, if it has got a better score since.</summary>
    private void Stop(int item)
    {
        ref var it = ref _items[item];
        var isNew = !it.HasStopped;
        if (_tables.Moves[States[it.State].Move].Operation >= Operation.Adjunction)
        {
            var score = States.Stopping(it.State, _around.Endings[_to]).Stop;
            if (!isNew || it.Inside + score + it.Prior >= _threshold)
            {
                it.HasStopped = true;
                Add(States.After(it.State), it.Inside + score, it.Prior, new Step(item, -1, 0, score), isNew);
            }
        }
    }

    private void Add(int state, double inside, float prior, Step step, bool isNew)
    {
        if (inside + prior - _width > _threshold)
        {
            _threshold = inside + prior - _width;
        }

        var item = States[state].Item;
        if (item < _firstItem || item >= _items.Count || _items[item].State != state)
        {
            item = _items.Add(new Item { Inside = double.NegativeInfinity, State = state, LastStep = -1 });
            States[state].Item = item;
        }

        if (Record(item, inside, step, isNew))
        {
            _items[item].Prior = prior;
            if (_items[item].HasStopped || !isNew || item < step.Head)
            {
                Stop(item);
            }
        }
    }

    /// <summary>Returns whether the step is the item's best so far.</summary>
    private bool Record(int item, double inside, Step step, bool isNew)
    {
        ref var it = ref _items[item];
        if (_keepsSteps && isNew)
        {
            it.LastStep = Forest.Steps.Add((step, it.LastStep));
        }

        if (inside <= it.Inside)
        {
            return false;
        }

        (it.Inside, it.Best) = (inside, step);
        return true;
    }

    private void Shelve(int item, bool isWhole)
    {
        var state = _items[item].State;
        var merit = (float)(_items[item].Inside + _items[item].Prior);
        ref readonly var move = ref _tables.Moves[States[state].Move];
        if (move.Operation == Operation.Start && isWhole)
        {
            var score = States.StartScore(state);
            if (!float.IsNegativeInfinity(score))
            {
                Record(LtigForest.Goal, _items[item].Inside + score, new Step(item, -1, 0, score), isNew: true);
            }
        }
        else if (move.Operation == Operation.Start)
        {
            ShelveComplete(item, state, merit);
        }
        else if (move.Operation == Operation.Substitution)
        {
            var shelf = move.Sides == Side.Left ? Shelf.WantsLeftArgument : Shelf.WantsRightArgument;
            Keep(shelf, new Entry(merit, item, state, ulong.MaxValue));
        }
        else if (move.Sides != Side.None)
        {
            var goOn = States.Stopping(state, _around.Endings[_to]).GoOn;
            Keep(Shelf.Open, new Entry(merit + goOn, item, state, move.Links));
        }
    }

    private void ShelveComplete(int item, int state, float merit)
    {
        var (first, count) = States.RolesOf(state);
        for (var number = first; number < first + count; number++)
        {
            var role = States.RoleAt(number);
            var shelf = _tables.Links[role.Link].Side switch
            {
                Side.Left => Shelf.LeftModifier,
                Side.Right => Shelf.RightModifier,
                _ => Shelf.Initial,
            };
            Keep(shelf, new Entry(merit + role.Prior, item, number, 1UL << role.Link));
        }
    }

    private void Keep(Shelf shelf, Entry entry)
    {
        if (entry.Merit >= _threshold)
        {
            _cells.Add(shelf, entry, _beam.Size);
        }
    }
}
