// Makes and drops the shop's table. Prices are in cents.

export const CATALOGUE_SIZE = 5000

export function catalogueIn(db, schema) {
  return {
    // The products are made up, and the same on every run: 10 to 500 in price, and up to 80% off.
    create: () =>
      db.query(`
        CREATE SCHEMA ${schema};
        CREATE TABLE ${schema}.products (
          id integer GENERATED ALWAYS AS IDENTITY PRIMARY KEY,
          name text NOT NULL,
          list_price integer NOT NULL CHECK (list_price > 0),
          price integer NOT NULL CHECK (price BETWEEN 0 AND list_price)
        );
        INSERT INTO ${schema}.products (name, list_price, price)
        SELECT
          (ARRAY['Oak', 'Steel', 'Linen', 'Copper', 'Glass', 'Wool', 'Clay'])[1 + n % 7] || ' ' ||
            (ARRAY['lamp', 'stool', 'basket', 'tray', 'vase'])[1 + n % 5] || ' ' || n,
          list_price,
          list_price - list_price * (n * 3571 % 8000) / 10000
        FROM generate_series(1, ${CATALOGUE_SIZE}) AS n, LATERAL (SELECT 1000 + n * 7919 % 49000) AS l (list_price);
        ANALYZE ${schema}.products`),

    drop: () => db.query(`DROP SCHEMA IF EXISTS ${schema} CASCADE`),
  }
}
