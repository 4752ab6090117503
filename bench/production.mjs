// React picks its build as it loads, so this is imported before anything else.
Object.assign(process.env, { NODE_ENV: 'production' })
