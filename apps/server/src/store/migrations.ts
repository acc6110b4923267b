/** Applied in order; a database's version is how many it has had. A released one is never edited: add another. */
export const MIGRATIONS: readonly string[] = [
  `
  -- What this database describes. Every server that opens it must agree.
  CREATE TABLE estuary.identity (name text PRIMARY KEY, value text NOT NULL);

  -- The last NEAR block that is recorded, and how far each other chain has been read.
  CREATE TABLE estuary.near_cursor (
    only_row boolean PRIMARY KEY DEFAULT true CHECK (only_row),
    height bigint NOT NULL,
    hash text,
    time bigint NOT NULL,
    skips_history boolean NOT NULL
  );
  CREATE TABLE estuary.source_cursors (chain text PRIMARY KEY, cursor text);

  -- The exchange's events. An id is the block's height times a million, plus the event's place in the block.
  -- "data" is JSON kept as text, since jsonb refuses the NUL that a stranger's message may hold.
  CREATE TABLE estuary.events (
    id bigint PRIMARY KEY,
    receipt bigint NOT NULL,
    time bigint NOT NULL,
    tx_hash text NOT NULL,
    name text NOT NULL,
    topic text,
    pool_id bigint,
    account text,
    data text NOT NULL
  );
  CREATE INDEX ON estuary.events (tx_hash);
  CREATE INDEX ON estuary.events (topic, id) WHERE topic IS NOT NULL;
  CREATE INDEX ON estuary.events (topic, pool_id, id) WHERE pool_id IS NOT NULL;
  CREATE INDEX ON estuary.events (topic, account, id) WHERE account IS NOT NULL;
  CREATE INDEX ON estuary.events (topic, account, pool_id, id) WHERE account IS NOT NULL AND pool_id IS NOT NULL;

  CREATE TABLE estuary.pools (id bigint PRIMARY KEY, kind text NOT NULL, token_ids text NOT NULL, fee_bps int NOT NULL);
  CREATE TABLE estuary.volumes (
    pool_id bigint,
    hour bigint,
    token_id text,
    amount numeric NOT NULL,
    swaps int NOT NULL,
    PRIMARY KEY (pool_id, hour, token_id)
  );
  -- Of a pair's two tokens, the base is the one whose id sorts first. Prices are null if only dust was traded.
  CREATE TABLE estuary.candles (
    pool_id bigint,
    base text,
    quote text,
    seconds int,
    time bigint,
    open float8,
    high float8,
    low float8,
    close float8,
    base_volume numeric NOT NULL,
    quote_volume numeric NOT NULL,
    swaps int NOT NULL,
    PRIMARY KEY (pool_id, base, quote, seconds, time)
  );
  -- A pool implies its tokens. Unless told so, the planner expects a few rows, and sorts a whole series for one page.
  CREATE STATISTICS estuary.candle_pairs (dependencies) ON pool_id, base, quote FROM estuary.candles;

  CREATE TABLE estuary.orders (
    order_number bigint PRIMARY KEY,
    order_id text NOT NULL,
    state text NOT NULL DEFAULT 'resting',
    owner text NOT NULL,
    token_id text NOT NULL,
    amount numeric NOT NULL,
    message text NOT NULL,
    time bigint NOT NULL,
    expires_at bigint NOT NULL,
    tx_hash text NOT NULL,
    closing_tx_hash text
  );
  CREATE INDEX ON estuary.orders (owner, order_number);
  CREATE INDEX ON estuary.orders (order_number) WHERE state = 'resting';
  CREATE INDEX ON estuary.orders (owner, order_number) WHERE state = 'resting';

  -- Open claims. "id" is the event that opened it.
  CREATE TABLE estuary.claims (
    owner text,
    token_id text,
    id bigint NOT NULL UNIQUE,
    amount numeric NOT NULL,
    time bigint NOT NULL,
    PRIMARY KEY (owner, token_id)
  );
  CREATE TABLE estuary.sponsor_hours (hour bigint PRIMARY KEY, spent numeric NOT NULL, budget numeric NOT NULL);

  -- Bridge transfers, whose ids are the origin chain and the nonce. "queued": a relayer has taken it up.
  CREATE TABLE estuary.inbound (
    id text PRIMARY KEY,
    tx_hash text NOT NULL,
    time bigint NOT NULL,
    sender text NOT NULL,
    recipient text NOT NULL,
    token text NOT NULL,
    amount numeric NOT NULL,
    fee numeric NOT NULL,
    message text NOT NULL,
    of_exchange boolean NOT NULL,
    queued boolean NOT NULL DEFAULT false
  );
  CREATE INDEX ON estuary.inbound (of_exchange, time) WHERE NOT queued;
  CREATE TABLE estuary.finalisations (id text PRIMARY KEY, tx_hash text NOT NULL);
  CREATE INDEX ON estuary.finalisations (tx_hash);
  CREATE TABLE estuary.outbound (
    id text PRIMARY KEY,
    tx_hash text NOT NULL,
    time bigint NOT NULL,
    chain text NOT NULL,
    transfer text NOT NULL,
    of_exchange boolean NOT NULL,
    queued boolean NOT NULL DEFAULT false,
    sign_tx_hash text,
    delivered boolean NOT NULL DEFAULT false,
    delivery_tx_hash text,
    checks int NOT NULL DEFAULT 0,
    check_at float8 NOT NULL
  );
  CREATE INDEX ON estuary.outbound (tx_hash);
  CREATE INDEX ON estuary.outbound (of_exchange, time) WHERE NOT queued;
  CREATE INDEX ON estuary.outbound (chain, check_at) WHERE NOT delivered;

  -- Whom each swap, order and transfer concerns. "entry" names an event, or a row of inbound or outbound.
  CREATE TABLE estuary.activity (account text, time bigint, entry text COLLATE "C", PRIMARY KEY (account, time, entry));

  -- Unfinished work of the relayer and the keeper. "job_id" is the one job in the queue that may move it on.
  CREATE TABLE estuary.tasks (
    queue text,
    key text,
    serial bigint GENERATED ALWAYS AS IDENTITY UNIQUE,
    job_id uuid NOT NULL,
    stage text NOT NULL,
    data text NOT NULL,
    status text NOT NULL DEFAULT 'waiting',
    reason text,
    attempts int NOT NULL DEFAULT 0,
    created_at float8 NOT NULL,
    stage_at float8 NOT NULL,
    overdue_at float8 NOT NULL,
    PRIMARY KEY (key, queue)
  );
  CREATE TABLE estuary.free_relays (hour bigint PRIMARY KEY, used int NOT NULL);
  `,
  `
  -- "watched": a keeper has taken it up.
  ALTER TABLE estuary.inbound ADD watched boolean NOT NULL DEFAULT false;
  ALTER TABLE estuary.outbound ADD watched boolean NOT NULL DEFAULT false;
  CREATE INDEX ON estuary.inbound (time) WHERE of_exchange AND NOT watched;
  CREATE INDEX ON estuary.outbound (time) WHERE of_exchange AND NOT watched;
  -- YoctoNEAR that keepers have spent in the last day. One that is not "paid" was being sent when last heard of.
  CREATE TABLE estuary.keeper_spending (
    key text PRIMARY KEY,
    time float8 NOT NULL,
    amount numeric NOT NULL,
    paid boolean NOT NULL DEFAULT false
  );

  -- The relayer's transactions on EVM chains, until they are final. "bid" is JSON, and "hash" its newest version's.
  CREATE TABLE estuary.bids (
    chain text,
    sender text,
    nonce bigint,
    hash text NOT NULL,
    transfer text,
    bid text NOT NULL,
    PRIMARY KEY (chain, sender, nonce),
    UNIQUE (transfer, chain, sender)
  );
  -- For orders with optional fields. "sold" and "bought" add up the fills of one in pieces.
  ALTER TABLE estuary.orders ADD full_message text, ADD sold numeric NOT NULL DEFAULT 0, ADD bought numeric NOT NULL DEFAULT 0;
  UPDATE estuary.orders SET full_message = data::json ->> 'full_message' FROM estuary.events
    WHERE CASE WHEN name = 'order_rested' THEN (data::json ->> 'order_number')::bigint = order_number END;
  UPDATE estuary.orders SET sold = fills.sold, bought = fills.bought FROM (
    SELECT order_number, sum(amount) AS sold, sum(bought) AS bought
    FROM (SELECT data FROM estuary.events WHERE name = 'order_part_filled' OFFSET 0) events,
      json_to_record(data::json) AS fill (order_number bigint, amount numeric, bought numeric)
    GROUP BY order_number
  ) fills WHERE fills.order_number = orders.order_number;
  -- For the transfers that are near their last day.
  CREATE INDEX ON estuary.inbound (time) WHERE of_exchange;

  -- Fills by anyone, under the bridge's key for each. "traced": its source has been looked for.
  CREATE TABLE estuary.fills (
    key text PRIMARY KEY,
    id text NOT NULL,
    tx_hash text NOT NULL,
    time bigint NOT NULL,
    sent_on text,
    traced boolean NOT NULL DEFAULT false
  );
  CREATE INDEX ON estuary.fills (tx_hash);
  CREATE INDEX ON estuary.fills (time) WHERE NOT traced;
  -- "provisional": filled, and not yet final.
  ALTER TABLE estuary.inbound ADD fill_key text, ADD provisional boolean NOT NULL DEFAULT false;
  -- Our own fillers' books, in each token's units on NEAR. Each of "tx_hashes" ends in a space.
  CREATE TABLE estuary.advances (
    key text PRIMARY KEY,
    id text NOT NULL,
    account text NOT NULL,
    token_id text NOT NULL,
    amount numeric NOT NULL,
    fee numeric NOT NULL,
    state text NOT NULL DEFAULT 'sending',
    tx_hashes text NOT NULL DEFAULT '',
    changed_at float8 NOT NULL
  );
  CREATE INDEX ON estuary.advances (account, token_id) WHERE state IN ('sending', 'filled', 'lost');
  -- Advances that are repaid, summed so that reading the books does not slow down as they grow.
  CREATE TABLE estuary.fill_earnings (account text, token_id text, fees numeric NOT NULL, PRIMARY KEY (account, token_id));

  -- Claims that the exchange holds with no record. Restored ones stay, as the others' proofs need their places.
  CREATE TABLE estuary.parked_claims (
    index bigint PRIMARY KEY,
    owner text NOT NULL,
    token_id text NOT NULL,
    amount numeric NOT NULL,
    max_fee numeric NOT NULL,
    firm boolean NOT NULL,
    time bigint NOT NULL,
    tx_hash text NOT NULL,
    restoring_tx_hash text,
    last_event bigint NOT NULL UNIQUE
  );
  CREATE INDEX ON estuary.parked_claims (owner, token_id) WHERE restoring_tx_hash IS NULL;
  -- Version 1 kept the events of an upgraded exchange without reading them.
  INSERT INTO estuary.parked_claims
    SELECT DISTINCT ON (claim.index) claim.*, time, tx_hash, CASE WHEN name = 'claim_restored' THEN tx_hash END, id
    FROM (SELECT * FROM estuary.events WHERE name IN ('claim_parked', 'claim_restored') OFFSET 0) events,
      json_to_record(data::json)
        AS claim (index bigint, owner text, token_id text, amount numeric, max_fee numeric, firm boolean)
    ORDER BY claim.index, id DESC;
  UPDATE estuary.events SET topic = 'claim_payout', account = data::json ->> 'owner'
    WHERE CASE WHEN name = 'claim_parked' THEN coalesce(data::json ->> 'kind', 'claim') = 'claim' END;

  -- What a pool held and had traded after each of its events, as JSON, under that event's id. A pool that is older
  -- than the index opens with a negative id and a time of 0. The cursor says how far the events have been replayed.
  CREATE TABLE estuary.pool_books (id bigint PRIMARY KEY, pool_id bigint NOT NULL, time bigint NOT NULL, book text NOT NULL);
  CREATE INDEX ON estuary.pool_books (pool_id, time, id);
  CREATE TABLE estuary.book_cursor (
    only_row boolean PRIMARY KEY DEFAULT true CHECK (only_row),
    height bigint NOT NULL DEFAULT -1,
    time bigint NOT NULL DEFAULT 0,
    since bigint NOT NULL DEFAULT 0,
    removals bigint NOT NULL DEFAULT 0,
    additions bigint NOT NULL DEFAULT 0,
    renamings bigint NOT NULL DEFAULT 0,
    listed_at bigint NOT NULL DEFAULT 0
  );
  INSERT INTO estuary.book_cursor DEFAULT VALUES;

  -- Bids in launch auctions. "id" is the event that placed one, and the last three are null until it is paid out.
  CREATE TABLE estuary.auction_bids (
    auction_id bigint,
    bid_number bigint,
    order_id text NOT NULL,
    owner text NOT NULL,
    recipient text NOT NULL,
    level bigint NOT NULL,
    price numeric NOT NULL,
    amount numeric NOT NULL,
    id bigint NOT NULL UNIQUE,
    time bigint NOT NULL,
    tx_hash text NOT NULL,
    tokens numeric,
    refund numeric,
    closing_tx_hash text,
    PRIMARY KEY (auction_id, bid_number)
  );
  CREATE INDEX ON estuary.auction_bids (auction_id, id);
  CREATE INDEX ON estuary.auction_bids (owner, id);
  -- As with parked claims, version 1 kept these events without reading them.
  INSERT INTO estuary.auction_bids
    SELECT bid.*, id, time, tx_hash FROM (SELECT * FROM estuary.events WHERE name = 'bid_placed' OFFSET 0) events,
      json_to_record(data::json) AS bid (auction_id bigint, bid_number bigint, order_id text, owner text,
        recipient text, level bigint, price numeric, amount numeric);
  UPDATE estuary.auction_bids bids
    SET tokens = (closed.amounts ->> 0)::numeric, refund = (closed.amounts ->> 1)::numeric, closing_tx_hash = events.tx_hash
    FROM (SELECT * FROM estuary.events WHERE name = 'bid_closed' OFFSET 0) events,
      json_to_record(data::json) AS closed (auction_id bigint, bid_number bigint, amounts json)
    WHERE (bids.auction_id, bids.bid_number) = (closed.auction_id, closed.bid_number);
  `,
];
